// Packs a game from within a page.
import { packedPage } from "./page.js";

/**
 * @param {import("./page.js").PackedGame} game
 * @returns {Promise<string>} One HTML file.
 */
export async function packGame(game) {
  const response = await fetch(new URL("./woodgrain-standalone.js", import.meta.url)).catch(() => undefined);
  if (!response?.ok) throw new Error("The player could not be downloaded to put in the file.");
  return packedPage(await response.text(), game);
}
