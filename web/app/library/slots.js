// Saved states. Each goes in a slot of its own, so saving never costs an earlier save.
import { currentGame, element, player } from "../page.js";
import { notify } from "../ui/notices.js";
import { saveFile } from "../ui/save-file.js";
import { addMissing, readAll } from "./database.js";
import { gameRecord, newSaveKey } from "./records.js";
import { pngOf } from "./thumbnail.js";

/** @param {string} id */
export function slotsOf(id) {
  return readAll(`slot/${id}/`);
}

/** @param {Uint8Array} state */
export function downloadState(state) {
  saveFile(new Blob([state.slice()], { type: "application/octet-stream" }), `${currentGame().title}.state`);
}

/** If it cannot be stored, the state is offered as a file instead. */
export async function saveInNewSlot() {
  const game = currentGame();
  const [id, state] = [game.info.md5, element.saveState()];
  try {
    await addMissing([
      [newSaveKey("slot", id), { state, thumbnail: pngOf(player.thumbnail()) }],
      [`game/${id}`, gameRecord({ ...game, shared: Boolean(game.link) })],
      [`rom/${id}`, { rom: game.rom }],
    ]);
    notify(`Saved in slot ${(await slotsOf(id)).length}.`);
    navigator.storage?.persist?.().catch(() => {}); // asks the browser not to clear the library when space runs short
  } catch (error) {
    const action = { label: "Download it", run: () => downloadState(state) };
    notify(`${/** @type {Error} */ (error).message} The state was not saved.`, { kind: "error", action });
  }
}

export async function loadNewestSlot() {
  const id = currentGame().info.md5;
  const slots = await slotsOf(id);
  if (!slots.length) return notify("This game has no saved state yet.");
  player.loadSlot(slots[slots.length - 1][1].state);
  notify(`Loaded slot ${slots.length}.`);
}
