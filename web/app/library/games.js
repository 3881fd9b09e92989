// The library as a list of games.
import { download } from "../../machine/files/download.js";
import { stillImage } from "../../player/picture/screenshot.js";
import { Session } from "../../player/session.js";
import { BUILT_IN_GAMES } from "../opening/built-in.js";
import { addMissing, readAll, write } from "./database.js";
import { stopKeeping } from "./progress.js";
import { gameRecord } from "./records.js";
import { coverOf } from "./thumbnail.js";

/**
 * @typedef {object} Listing
 * @property {string} id
 * @property {string} title
 * @property {number} played In milliseconds since 1970, or 0 for never.
 * @property {Uint8Array} [thumbnail]
 * @property {string} [url] Only for a built-in game that is not in the library.
 */

/** @type {Promise<Listing[]> | undefined} */
let builtIn;

/**
 * Runs a game out of sight, to learn that it is one and to take its picture.
 * @param {Uint8Array} rom
 * @param {string} name
 */
async function examine(rom, name) {
  const session = await Session.create(rom, { name });
  return { id: session.core.info.md5, played: 0, thumbnail: coverOf(stillImage(session)) };
}

/**
 * Adds a game without playing it.
 * @param {{ rom: Uint8Array, name: string, title: string }} game
 */
export async function addGame({ rom, name, title }) {
  const { id, ...cover } = await examine(rom, name);
  await addMissing([
    [`game/${id}`, gameRecord({ title, name })],
    [`rom/${id}`, { rom }],
    [`cover/${id}`, cover],
  ]);
}

/** Any that cannot be downloaded just now are left out. */
export function builtInGames() {
  const list = async (/** @type {{ url: string, title: string }} */ { url, title }) => {
    const { bytes, name } = await download(new URL(url, document.baseURI).href);
    return [{ url, title, ...(await examine(bytes, name)) }];
  };
  const leaveOut = () => ((builtIn = undefined), []);
  return (builtIn ??= Promise.all(BUILT_IN_GAMES.map((game) => list(game).catch(leaveOut))).then((all) => all.flat()));
}

/** @returns {Promise<Listing[]>} The last played first. */
export async function storedGames() {
  const [games, covers] = await Promise.all([readAll("game/"), readAll("cover/").then((all) => new Map(all))]);
  const listings = games.map(([key, { title }]) => {
    const id = key.slice("game/".length);
    return { id, title: title || "Untitled game", played: 0, ...covers.get(`cover/${id}`) };
  });
  return listings.sort((one, other) => other.played - one.played || one.title.localeCompare(other.title));
}

/**
 * Takes its saves with it, but not what it wrote to the SaveKey that all games share.
 * @param {string} id
 * @returns {Promise<() => Promise<unknown>>} A function that puts it all back.
 */
export async function removeGame(id) {
  const keepAgain = stopKeeping(id);
  const prefixes = ["game", "rom", "cover", "resume", "slot", "memory"].map((kind) => `${kind}/${id}`);
  const entries = (await Promise.all(prefixes.map(readAll))).flat();
  await write([], prefixes);
  return () => addMissing(entries).then(keepAgain);
}
