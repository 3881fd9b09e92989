// Decides when the game being played is saved, and whether it is saved at all.
//
// A link is a stranger's input, so it only ever adds. If the library has its game already, nothing is written. If not,
// the game joins the library marked as shared, and so is never given the visitor's SaveKey.
import { currentGame, element, player } from "../page.js";
import { notify } from "../ui/notices.js";
import { keysOf } from "./database.js";
import { KeptMemory } from "./nvram.js";
import { recollect } from "./recollection.js";
import { Visit } from "./visit.js";

const MILLISECONDS_BETWEEN_SAVES = 2000;

/** @type {WeakMap<Uint8Array, import("./recollection.js").Recollection>} By ROM, from the look-up until the game starts. */
const recollections = new WeakMap();
/** @type {Visit | undefined} */
let visit;
/** @type {Visit | undefined} */
let visitBefore;
/** Why saving last failed, in words for the player; empty while all is well. */
export let trouble = "";

/**
 * The player's hook for a game that is not a link's.
 * @param {import("./recollection.js").Game} game
 * @param {import("./recollection.js").Occasion} occasion
 */
export async function recall(game, occasion) {
  if (game.link) return undefined;
  await saveProgress(); // this may be the same game, or share its SaveKey
  const recollection = await recollect(game, occasion);
  recollections.set(game.rom, recollection);
  const { stored, resume } = recollection;
  const options = stored && { ...stored.options, swapPaddles: stored.paddlesSwapped || undefined };
  const { fill } = recollection.memory;
  return { options, state: resume?.[1].state, renamed: stored?.name !== game.name, fillStorage: fill };
}

export function saveProgress() {
  return watchOver(visit?.save());
}

/** Whether the game being played has its progress and overrides kept. */
export function isKeepingProgress() {
  return Boolean(visit);
}

/**
 * Whether a stored place is merely the latest of the game being played.
 * @param {string} key
 */
export function isOwnPlace(key) {
  return Boolean(visit?.outgrown.has(key));
}

/**
 * Stops saving a game that is being removed, which would otherwise come straight back.
 * @param {string} id
 * @returns {() => void} Takes up the saving again, if that game is still playing.
 */
export function stopKeeping(id) {
  if (visit?.id !== id) return () => {};
  const [stopped, rom] = [visit, player.game?.rom];
  visit = undefined;
  return () => void (player.game?.rom === rom && (visit ??= stopped));
}

/** @param {Promise<void> | undefined} saving */
function watchOver(saving) {
  return saving?.catch((error) => {
    const message = `${error.message} Your games, progress and SaveKey scores are not being saved.`;
    if (message !== trouble) notify((trouble = message), { kind: "error" });
  });
}

/** @param {import("./recollection.js").Recollection} recollection */
function beginVisit(recollection) {
  trouble &&= "";
  visit = new Visit(recollection);
  watchOver(visit.shelve());
  return visit;
}

/** The next game may have the same ROM and yet be a stranger's, so this visit must see nothing of it. */
function onUnload() {
  saveProgress();
  [visitBefore, visit] = [visit, undefined];
}

function onLoad() {
  const { rom, link, stateError } = currentGame();
  const recollection = recollections.get(rom);
  if (link) return void watchOver(receiveLinkedGame());
  if (!recollection) return;
  const { id, outgrown } = beginVisit(recollection);
  if (stateError) notify("The place where you left this game could not be read. It has been kept.", { kind: "error" });
  if (!currentGame().resumed) return;
  if (visitBefore?.id === id) visitBefore.outgrown.forEach((key) => outgrown.add(key));
  notify("Carrying on where you left off.", { action: { label: "Start over", run: () => startOver(id) } });
}

/** @param {string} id */
function startOver(id) {
  if (element.info?.md5 === id) element.restart();
}

async function receiveLinkedGame() {
  if (new URLSearchParams(location.search).has("watch")) return; // each build of a game in the making would be kept
  const { rom, info } = currentGame();
  const isKnown = (await keysOf(`game/${info.md5}`)).length > 0;
  if (!isKnown && player.game?.rom === rom) beginVisit({ occasion: {}, memory: new KeptMemory(info.md5, true) });
}

function noteAttendance() {
  if (visit) visit.attended = true;
}

export function keepProgress() {
  player.findSaved = (game) => recall(game, { afresh: true });
  element.addEventListener("load", onLoad);
  element.addEventListener("pause", saveProgress);
  player.addEventListener("unload", onUnload);
  player.addEventListener("activity", noteAttendance);
  player.addEventListener("beforejump", () => visit?.beforeJump());
  player.addEventListener("jump", () => visit?.afterJump());
  player.addEventListener("change", () => watchOver(visit?.followPlayer()));
  // A closing tab gets no sure last word, so the saves at these two moments only add to the regular ones.
  document.addEventListener("visibilitychange", saveProgress);
  addEventListener("pagehide", saveProgress);
  setInterval(() => watchOver(visit?.save({ routine: true })), MILLISECONDS_BETWEEN_SAVES);
}
