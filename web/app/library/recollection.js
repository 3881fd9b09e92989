// What the library knows of a game that is about to start.
import { read, readAll } from "./database.js";
import { md5Of } from "../../machine/md5.js";
import { KeptMemory } from "./nvram.js";

/**
 * @typedef {import("./records.js").Game} StoredGame
 * @typedef {import("../../player/source.js").Game} Game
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
 * @param {Occasion} occasion
 * @returns {Promise<Recollection>}
 */
export async function recollect(game, occasion) {
  const id = md5Of(game.rom);
  try {
    const [found, places] = await Promise.all([read(`game/${id}`), readAll(`resume/${id}/`)]);
    const stored = found?.shared && !occasion.fromLibrary ? undefined : found;
    const memory = new KeptMemory(id, Boolean(stored?.shared));
    await memory.fetch();
    return { occasion, memory, stored, resume: stored && !occasion.afresh ? places.at(-1) : undefined };
  } catch {
    return { occasion, memory: new KeptMemory(id, false) };
  }
}
