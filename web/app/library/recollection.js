// What the library knows of a game that is about to start.
import { Core } from "../../machine/core.js";
import { read, readAll } from "./database.js";
import { KeptMemory } from "./nvram.js";

/**
 * @typedef {import("./records.js").Game} StoredGame
 * @typedef {import("../../player/source.js").Game} Game
 * @typedef {import("../../machine/core.js").Info} Info
 *
 * @typedef {object} Occasion How a game came to be opened.
 * @property {boolean} [fromLibrary] Rather than from a file, which makes a shared game the visitor's own.
 * @property {boolean} [unasked] By the page itself. Left to run unattended, it must not save over the visitor's place.
 * @property {boolean} [afresh] By a script, which expects it to start from power-on.
 *
 * @typedef {object} Recollection
 * @property {Occasion} occasion
 * @property {KeptMemory} memory
 * @property {StoredGame} [stored]
 * @property {import("./records.js").Entry} [resume] The place where it was left.
 */

/**
 * Never fails: without storage, the game is simply a new one.
 * @param {Game} game
 * @param {Info} info
 * @param {Occasion} occasion
 * @returns {Promise<Recollection>}
 */
export async function recollect(game, info, occasion) {
  try {
    const [found, places] = await Promise.all([read(`game/${info.md5}`), readAll(`resume/${info.md5}/`)]);
    const stored = found?.shared && !occasion.fromLibrary ? undefined : found && (await withUsableOptions(found, game));
    const memory = new KeptMemory(info.md5, Boolean(stored?.shared));
    await memory.fetch();
    const resumes = stored && !occasion.afresh && (await hasSameHints(stored, game, info));
    return { occasion, memory, stored, resume: resumes ? places.at(-1) : undefined };
  } catch {
    return { occasion, memory: new KeptMemory(info.md5, false) };
  }
}

/**
 * An override that the console refuses would lock the game out for good.
 * @param {StoredGame} stored
 * @param {Game} game
 */
async function withUsableOptions(stored, { rom }) {
  if (!Object.keys(stored.options).length) return stored;
  const isUsable = await Core.create(rom, stored.options).catch(() => false);
  return isUsable ? stored : { ...stored, options: {} };
}

/**
 * A state brings its own TV standard and scheme, which would undo the renaming of "game.bin" to "game (PAL).bin".
 * @param {StoredGame} stored
 * @param {Game} game
 * @param {Info} info
 */
async function hasSameHints(stored, { rom, name }, info) {
  if (stored.name === name) return true;
  const before = await Core.create(rom, { name: stored.name }).catch(() => undefined);
  return before?.info.tv === info.tv && before.info.cart === info.cart;
}
