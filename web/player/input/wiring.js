// Which player works each control of the controllers that are plugged in, and how their movements become its values.
import { KEYPAD } from "./bindings.js";

/**
 * @typedef {import("./input-state.js").Player} Player
 * @typedef {{ left: string, right: string, swap?: boolean }} Ports
 * @typedef {{ port: "left" | "right", controller: string, player: Player, partner: Player }} Seat `partner` has the
 *   second of a pair of paddles.
 * @typedef {object} Wire
 * @property {"button" | "position" | "steps"} kind
 * @property {() => number} read Once a frame: 0 or 1; 4095ths, or UNMOVED; or the steps made.
 */

export const FULL_SCALE = 4095;
export const UNMOVED = -1;

// A game times a paddle while it draws the picture, which lasts for only the clockwise half or so of the knob's range.
// So the first 15% of the hand's travel covers 40% of the range, and the rest is spread over the part that is used.
const [KNEE_TRAVEL, KNEE_KNOB] = [0.15, 0.4];
const USED_SLOPE = (1 - KNEE_KNOB) / (1 - KNEE_TRAVEL);
/** The travel at which the knob is half way round, as it is at power-on. */
const KNOB_START = 1 - 0.5 / USED_SLOPE;

// Speeds, chosen by feel: of a button or stick in each frame, and of a pointer across the picture.
const [KNOB_PER_FRAME, AIM_PER_FRAME] = [0.022, 0.014];
const [TURNS_PER_FRAME, TURNS_PER_WIDTH] = [0.25, 32];
const [ROLLS_PER_FRAME, ROLLS_PER_WIDTH] = [4, 256];

/** Many games scan one row of a keypad in each frame, so a tap must last for all four. */
const KEYPAD_SCAN_FRAMES = 4;

/** @type {(isPressed: () => unknown) => Wire} */
const button = (isPressed) => ({ kind: "button", read: () => (isPressed() ? 1 : 0) });

/** @type {(read: () => number) => Wire} */
const steps = (read) => ({ kind: "steps", read });

/** @param {() => number} read From 0 to 1, or NaN. @returns {Wire} */
function position(read) {
  const scale = (/** @type {number} */ value) => (value >= 0 ? Math.round(value * FULL_SCALE) : UNMOVED);
  return { kind: "position", read: () => scale(read()) };
}

/** @param {import("./input-state.js").Button} source */
export const follow = (source) => button(() => source.rank);

/** A controller with one button takes any of the three, since a pad may number them in any order. @param {Player} player */
function anyFire(player) {
  const [first, second, third] = ["fire", "fire2", "fire3"].map(player.button);
  return button(() => first.rank || second.rank || third.rank);
}

/** @param {import("./input-state.js").Button} source */
function keypadKey(source) {
  let framesLeft = 0;
  return button(() => {
    framesLeft = source.tapped ? KEYPAD_SCAN_FRAMES : Math.max(0, framesLeft - 1);
    return framesLeft || source.rank;
  });
}

/** @param {Player} player */
function knob({ x }) {
  return position(() => {
    const travel = x.slide(KNOB_START, KNOB_PER_FRAME);
    return travel < KNEE_TRAVEL ? (travel * KNEE_KNOB) / KNEE_TRAVEL : 1 - (1 - travel) * USED_SLOPE;
  });
}

/** @param {Player} player */
const directions = ({ x, y }) => ({
  up: button(() => y.direction < 0),
  down: button(() => y.direction > 0),
  left: button(() => x.direction < 0),
  right: button(() => x.direction > 0),
});

/** @type {(player: Player, names: string[], connect: typeof follow) => Record<string, Wire>} */
const buttons = (player, names, connect) =>
  Object.fromEntries(names.map((name) => [name, connect(player.button(name))]));

/** @param {Player} player */
const pad = (player) => ({ ...directions(player), ...buttons(player, ["fire", "fire2", "fire3"], follow) });

/** @param {Player} player */
const ball = (player) => ({
  dx: steps(() => player.x.steps(ROLLS_PER_FRAME, ROLLS_PER_WIDTH)),
  dy: steps(() => player.y.steps(ROLLS_PER_FRAME, ROLLS_PER_WIDTH)),
  fire: anyFire(player),
});

/** @type {Record<string, (player: Player, partner: Player) => Record<string, Wire>>} */
const CONTROLLERS = {
  joystick: (player) => ({ ...directions(player), fire: anyFire(player) }),
  booster: pad,
  genesis: pad,
  joy2b: pad,
  paddles: (one, other) => ({ knob: knob(one), fire: anyFire(one), knob2: knob(other), fire2: anyFire(other) }),
  driving: (player) => ({ turn: steps(() => player.x.steps(TURNS_PER_FRAME, TURNS_PER_WIDTH)), fire: anyFire(player) }),
  keypad: (player) => buttons(player, KEYPAD, keypadKey),
  trakball: ball,
  atarimouse: ball,
  amigamouse: ball,
  lightgun: (player) => ({
    x: position(() => player.x.slide(0.5, AIM_PER_FRAME)),
    y: position(() => player.y.slide(0.5, AIM_PER_FRAME)),
    fire: anyFire(player),
  }),
};

/** @param {Seat} seat */
export const followsPointer = ({ controller }) => /paddles|driving|ball|mouse|gun/.test(controller);

/**
 * Seats the players at the ports that hold something to play with, the first player first.
 * @param {Ports} ports
 * @param {Player[]} players
 * @returns {Seat[]}
 */
export function seatPlayers(ports, players) {
  const order = /** @type {Seat["port"][]} */ (ports.swap ? ["right", "left"] : ["left", "right"]);
  // Two people at a paddle game share the first pair, so a second pair goes to the third and fourth.
  const second = ports.left === "paddles" && ports.right === "paddles" ? 2 : 1;
  return order
    .filter((port) => ports[port] in CONTROLLERS)
    .map((port, index) => {
      const [player, partner] = players.slice(index * second);
      return { port, controller: ports[port], player, partner };
    });
}

/**
 * @param {Seat} seat
 * @param {boolean} paddlesSwapped
 * @returns {[control: string, wire: Wire][]}
 */
export function wire({ port, controller, player, partner }, paddlesSwapped) {
  const [one, other] = paddlesSwapped && controller === "paddles" ? [partner, player] : [player, partner];
  return Object.entries(CONTROLLERS[controller](one, other)).map(([name, each]) => [`${port}.${name}`, each]);
}
