// Starts a game that the visitor has asked for.
import { read } from "../library/database.js";
import { recall } from "../library/progress.js";
import { player } from "../page.js";

/**
 * Resumes it where it was left. A failure is shown by the page's listener for the element's errors.
 * @param {string | Uint8Array} source An address, a link or a bare ROM.
 * @param {Pick<import("../../player/loader.js").Request, "name" | "title" | "properties"> & import("../library/recollection.js").Occasion} [details]
 * @returns {Promise<boolean>} Whether it is now playing.
 */
export function play(source, { name, title, properties, ...occasion } = {}) {
  const opened = player.open(source, {
    name,
    title,
    properties,
    findSaved: (game) => recall(game, occasion),
  });
  return opened.then(
    () => true,
    () => false,
  );
}

/**
 * What `play` needs for a game in the library.
 * @param {string} id
 * @returns {Promise<{ rom: Uint8Array, name: string, title: string, fromLibrary: true } | undefined>}
 */
export async function storedGame(id) {
  const [game, image] = await Promise.all([read(`game/${id}`), read(`rom/${id}`)]);
  return game && image && { rom: image.rom, name: game.name, title: game.title, fromLibrary: true };
}

/** @param {string} id */
export async function playStored(id) {
  const stored = await storedGame(id);
  if (!stored) throw new Error("That game can no longer be read from the library. Open its file again.");
  await play(stored.rom, stored);
}
