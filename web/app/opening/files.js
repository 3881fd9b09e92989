// Opens whatever files the visitor has brought. Each is known by its contents, never by its name.
import { isState } from "../../machine/files/identify.js";
import { openRom, titleOf } from "../../machine/files/open.js";
import { isLibraryFile } from "../library/library-file.js";
import { MAX_STATE_SIZE } from "../library/records.js";
import { saveInNewSlot } from "../library/slots.js";
import { currentGame, element } from "../page.js";
import { closeDialogs } from "../ui/dialog.js";
import { notify } from "../ui/notices.js";
import { counted } from "../ui/words.js";
import { play } from "./play.js";

/** @typedef {{ rom: Uint8Array, name: string, title: string }} Game */

const BYTES_TO_IDENTIFY = 64;

/** @param {File} file */
async function kindOf(file) {
  if (await isLibraryFile(file)) return "library";
  return isState(new Uint8Array(await file.slice(0, BYTES_TO_IDENTIFY).arrayBuffer())) ? "state" : "game";
}

/**
 * The first game is played and the others join the library. States come last, since one may belong to that game.
 * @param {File[]} files
 */
export async function openFiles(files) {
  /** @type {Record<"library" | "game" | "state", File[]>} */
  const sorted = { library: [], game: [], state: [] };
  await forEachFile(files, async (file) => sorted[await kindOf(file)].push(file));
  await forEachFile(sorted.library, openLibrary);
  await openGames(sorted.game);
  await forEachFile(sorted.state, openState);
}

/**
 * A file that fails is named, and does not stop the rest.
 * @param {File[]} files
 * @param {(file: File) => Promise<unknown>} open
 */
async function forEachFile(files, open) {
  for (const file of files) {
    await open(file).catch((error) => {
      // A folder arrives as a file that cannot be read.
      const cause = error instanceof DOMException ? "This could not be read. Is it a folder?" : error.message;
      notify(cause.includes(file.name) ? cause : `${file.name}: ${cause}`, { kind: "error" });
    });
  }
}

/** @param {File[]} files */
async function openGames(files) {
  let [isPlaying, added] = [false, 0];
  await forEachFile(files, async (file) => {
    const game = await openRom(file).then(gameOf, (error) => offerChoice(file, error));
    if (!game) return;
    if (!isPlaying) return (isPlaying = await start(game));
    await (await import("../library/games.js")).addGame(game);
    added++;
  });
  if (added) notify(`Added ${counted(added, "more game")} to your library.`);
}

/**
 * @param {import("../../machine/files/open.js").RomFile} file
 * @returns {Game}
 */
function gameOf({ rom, name }) {
  return { rom, name, title: titleOf(name) };
}

/** @param {Game} game */
async function start({ rom, name, title }) {
  const isPlaying = await play(rom, { name, title });
  if (isPlaying) closeDialogs();
  return isPlaying;
}

/**
 * @param {File} file
 * @param {import("../../machine/files/open.js").ChoiceError} error
 */
async function offerChoice(file, error) {
  if (!error.entries) throw error;
  const { chooseEntry } = await import("../dialogs/archive.js");
  const gameIn = (/** @type {string} */ entry) => error.openEntry(entry).then(gameOf);
  chooseEntry(file.name, error.entries, (entry) => forEachFile([file], () => gameIn(entry).then(start)), gameIn);
}

/** @param {File} file */
async function openLibrary(file) {
  await (await import("../library/transfer.js")).importLibrary(file);
  await (await import("../dialogs/library.js")).refreshLibrary();
}

/** @param {File} file */
async function openState(file) {
  currentGame();
  element.loadState(new Uint8Array(await file.slice(0, MAX_STATE_SIZE + 1).arrayBuffer()));
  await saveInNewSlot();
  closeDialogs();
}
