// The saved states of the game being played.
import { runCommand } from "../commands.js";
import { addMissing, readAll, write } from "../library/database.js";
import { isOwnPlace, trouble } from "../library/progress.js";
import { timeOfSave } from "../library/records.js";
import { downloadState, saveInNewSlot, slotsOf } from "../library/slots.js";
import { currentGame, element, player } from "../page.js";
import { closeDialogs, openDialog, section } from "../ui/dialog.js";
import { button, h, icon, iconButton } from "../ui/dom.js";
import { attempt, notify } from "../ui/notices.js";
import { timeAgo } from "../ui/words.js";
import { tile } from "./tiles.js";

/** @typedef {import("../library/records.js").Entry} Entry */

const OTHER_PLACES_HINT = "Where this game was left in another tab or on another day.";

export async function showSaves() {
  const { title, info } = currentGame();
  const warning = h("p", { class: "trouble" }, trouble);
  const [slots, places] = [h("ul", { class: "tiles" }), h("ul", { class: "tiles" })];
  const elsewhere = section("Other places", h("p", { class: "hint" }, OTHER_PLACES_HINT), places);
  const onclick = () => saveInNewSlot().then(refresh);
  const newSlot = h(
    "button",
    { type: "button", class: "new-slot", autofocus: true, onclick },
    icon("plus"),
    "Save in a new slot",
  );
  slots.append(h("li", {}, newSlot));

  async function refresh() {
    const lists = Promise.all([slotsOf(info.md5), readAll(`resume/${info.md5}/`)]);
    const [saved, left] = await lists.catch((error) => ((warning.textContent ||= error.message), [[], []]));
    for (const old of slots.querySelectorAll(".tile")) old.remove();
    slots.append(...saved.map((entry, index) => saveTile(entry, `Slot ${index + 1}`, refresh)).reverse());
    const others = left.filter(([key]) => !isOwnPlace(key)).reverse();
    places.replaceChildren(...others.map((entry) => saveTile(entry, "Left off", refresh)));
    elsewhere.hidden = !others.length;
  }

  await refresh();
  openDialog({ title: `Saves: ${title}`, wide: true, body: [warning, slots, elsewhere], actions: actions() });
}

function actions() {
  return [
    button("Import", () => runCommand("open"), { icon: "open", title: "Load a state from a file" }),
    button("Export this moment", () => downloadState(element.saveState()), { icon: "download" }),
  ];
}

/**
 * @param {Entry} entry
 * @param {string} title
 * @param {() => unknown} refresh
 */
function saveTile(entry, title, refresh) {
  const [key, { state, thumbnail }] = entry;
  const load = () => (player.loadSlot(state), closeDialogs());
  const remove = async () => {
    await write([], [key]);
    await refresh();
    notify("Deleted the saved state.", { action: { label: "Undo", run: () => addMissing([entry]).then(refresh) } });
  };
  return tile(
    { thumbnail, title, detail: timeAgo(timeOfSave(key)), verb: "Load", onclick: () => attempt(load) },
    iconButton("download", `Export ${title}`, () => downloadState(state)),
    iconButton("remove", `Delete ${title}`, () => attempt(remove)),
  );
}
