// Finds out what starts a game, by pressing each thing that might and watching. A game has started if the first player can
// steer it: holding one way and holding the other then give different pictures. A menu can be steered too, so there the
// change of scene and the sound decide.
import { WIDTH } from "../core.js";

/**
 * @typedef {import("../core.js").Core} Core
 * @typedef {"fire" | "reset" | "select" | "direction"} Start
 * @typedef {{ pictures: Uint8Array[], isHeard: boolean }} Film
 * @typedef {(frame: number) => [control: string, value: number][]} Hand
 *
 * @typedef {object} Trial
 * @property {(...hands: Hand[]) => Generator<void, Film>} filmWith Each film begins at the same moment.
 * @property {Hand[]} ways Steering one way, and the other.
 * @property {string | undefined} fire
 * @property {Film} idle
 * @property {Film[]} steered
 * @property {Uint8Array[]} seen The pictures of a game that is left alone.
 */

/** In frames. Many games ignore everything at first, and many play a tune before they let the player move. */
const [SETTLE, PRESS, STEER_FROM, FILM, PICTURE_EVERY] = [150, 10, 30, 330, 15];
/** Pictures of two scenes have more than this share of their edges in different places. */
const NEW_SCENE = 0.6;
/** A picture counts as having at least this many, so that a sprite that moves on a bare screen makes no new scene. */
const FEWEST_EDGES = 1000;
/** A title may give way by itself to one that listens. */
const ATTEMPTS = 2;

/** @type {Record<string, [number, number] | undefined>} What steering one way and the other gives each kind of control. */
const STEERING = { knob: [0.55, 0.9], turn: [-1, 1], dx: [-3, 3], x: [0.3, 0.7], key4: [1, 0], key6: [0, 1] };
/** @type {Record<string, [way: number, turn: number] | undefined>} A stick goes across and along by turns. */
const STICK = { left: [0, 0], up: [0, 1], right: [1, 0], down: [1, 1] };

/**
 * @param {Core} core A console of its own, just switched on.
 * @param {string[]} controls The first player's.
 * @returns {Generator<void, Start | undefined>} It yields after each frame. Undefined if nothing is needed, or nothing works.
 */
export function* findStart(core, controls) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const earlier = yield* film(core, [], attempt ? FILM : SETTLE);
    const state = core.saveState();
    const start = yield* tryEach(core, state, controls, earlier);
    if (start) return start === "running" ? undefined : start;
    core.loadState(state);
  }
  return undefined;
}

/**
 * @param {Core} core
 * @param {Uint8Array} state
 * @param {string[]} controls
 * @param {Film} earlier What led up to the state.
 * @returns {Generator<void, Start | "running" | undefined>}
 */
function* tryEach(core, state, controls, earlier) {
  const filmWith = (/** @type {Hand[]} */ ...hands) => (core.loadState(state), film(core, hands, FILM));
  const ways = [steer(controls, 0), steer(controls, 1)];
  const fire = controls.find((control) => control.includes(".fire"));
  const idle = yield* filmWith();
  const steered = [yield* filmWith(ways[0]), yield* filmWith(ways[1])];
  const trial = { filmWith, ways, fire, idle, steered, seen: [...earlier.pictures, ...idle.pictures] };
  return yield* differ(steered[0], steered[1]) ? whenSteerable(trial) : whenWaiting(trial);
}

/**
 * The first thing after which it can be steered; failing that, fire or Reset if it does anything at all.
 * @param {Trial} trial
 * @returns {Generator<void, Start | undefined>}
 */
function* whenWaiting({ filmWith, ways, fire, idle }) {
  /** @type {Start | undefined} */
  let likeliest;
  for (const start of /** @type {const} */ (["fire", "reset", "select"])) {
    const control = start === "fire" ? fire : start;
    if (!control) continue;
    const one = yield* filmWith(press(control), ways[0]);
    if (!differ(one, idle)) continue;
    if (differ(one, yield* filmWith(press(control), ways[1]))) return start;
    if (start !== "select") likeliest ??= start;
  }
  return likeliest;
}

/**
 * It is running, unless it is a menu that gives way to a new scene, or a demonstration that is silent until Reset.
 * @param {Trial} trial
 * @returns {Generator<void, Start | "running">}
 */
function* whenSteerable({ filmWith, ways, fire, idle, steered, seen }) {
  const isNewScene = (/** @type {Film} */ { pictures }) =>
    seen.every((picture) => distance(picture, pictures[pictures.length - 1]) > NEW_SCENE);
  if (fire && isNewScene(yield* filmWith(press(fire)))) return "fire";
  if (isNewScene(yield* filmWith(press("reset")))) return "reset";
  if (steered.every(isNewScene) && isStill(idle)) return "direction";
  const playing = fire ? [ways[0], tap(fire)] : [ways[0]];
  const isSilent = !steered[1].isHeard && !(yield* filmWith(...playing)).isHeard;
  return isSilent && (yield* filmWith(press("reset"), ...playing)).isHeard ? "reset" : "running";
}

/** @param {string} control @returns {Hand} */
const tap = (control) => (frame) => [[control, Number(frame >= STEER_FROM && frame % STEER_FROM < PRESS)]];

/** @param {string} control @returns {Hand} */
const press = (control) => (frame) => [[control, Number(frame < PRESS)]];

/**
 * @param {string[]} controls
 * @param {number} way 0 or 1.
 * @returns {Hand}
 */
function steer(controls, way) {
  return (frame) =>
    controls.flatMap((control) => {
      const name = control.replace(/.*\./, "").replace("knob2", "knob");
      const [stick, values] = [STICK[name], STEERING[name]];
      const value = stick ? Number(stick[0] === way && stick[1] === Math.floor(frame / STEER_FROM) % 2) : values?.[way];
      return value === undefined || frame < STEER_FROM ? [] : [[control, value]];
    });
}

/**
 * @param {Core} core
 * @param {Hand[]} hands
 * @param {number} frames
 * @returns {Generator<void, Film>}
 */
function* film(core, hands, frames) {
  const pictures = [];
  let isHeard = false;
  for (let frame = 0; frame < frames; frame++) {
    for (const hand of hands) for (const [control, value] of hand(frame)) core.input(control, value);
    core.runFrame();
    const { samples, screen, top, height } = core;
    if (frame > PRESS) isHeard ||= samples.subarray(0, core.sampleCount).some((sample) => sample !== samples[0]);
    if ((frame + 1) % PICTURE_EVERY === 0) pictures.push(screen.slice(top * WIDTH, (top + height) * WIDTH));
    yield;
  }
  return { pictures, isHeard };
}

/** Whether any shape is in another place at any time. @param {Film} one @param {Film} other */
const differ = (one, other) => one.pictures.some((picture, index) => distance(picture, other.pictures[index]) > 0);

/** @param {Film} film */
const isStill = ({ pictures }) => distance(pictures[0], pictures[pictures.length - 1]) < NEW_SCENE;

/**
 * The share of two pictures' edges that only one has. Colours do not count, since a waiting game often cycles them.
 * @param {Uint8Array} one
 * @param {Uint8Array} other
 */
function distance(one, other) {
  let [either, onlyOne] = [0, 0];
  for (let at = 1, end = Math.min(one.length, other.length); at < end; at++) {
    const inOne = one[at] !== one[at - 1];
    const inOther = other[at] !== other[at - 1];
    if (inOne || inOther) either++;
    if (inOne !== inOther) onlyOne++;
  }
  return onlyOne / Math.max(either, FEWEST_EDGES);
}
