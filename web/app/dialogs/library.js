// The library: every game that has been opened, and those that come with the page.
import { runCommand } from "../commands.js";
import { saveProgress, trouble } from "../library/progress.js";
import { builtInGames, removeGame, storedGames } from "../library/games.js";
import { play, playStored } from "../opening/play.js";
import { element } from "../page.js";
import { closeDialogs, openDialog } from "../ui/dialog.js";
import { button, h, iconButton } from "../ui/dom.js";
import { attempt, notify } from "../ui/notices.js";
import { searchableList } from "../ui/searchable.js";
import { timeAgo } from "../ui/words.js";
import { tile } from "./tiles.js";

/** @typedef {import("../library/games.js").Listing} Listing */

/** Brings the open dialog up to date, if there is one. */
let refresh = async () => {};

export async function showLibrary() {
  const warning = h("p", { class: "trouble" });
  const games = searchableList({
    label: "Search your games",
    look: "tiles",
    textOf: ({ title }) => title,
    rowOf: gameTile,
  });
  refresh = async () => {
    warning.textContent = trouble;
    const stored = await storedGames().catch((error) => ((warning.textContent ||= error.message), []));
    const others = (await builtInGames()).filter(({ id }) => !stored.some((game) => game.id === id));
    games.show([...stored, ...others]);
  };
  await saveProgress();
  await refresh();
  const dialog = openDialog({
    title: "Library",
    wide: true,
    body: [games.search, warning, games.results],
    actions: actions(),
  });
  dialog.addEventListener("close", () => (refresh = async () => {}));
}

export function refreshLibrary() {
  return refresh();
}

function actions() {
  const exportAll = async () => (await import("../library/transfer.js")).exportLibrary();
  return [
    button("Export", () => attempt(exportAll), { title: "Download every game, save and setting as one file" }),
    button("Import", () => runCommand("open"), { title: "Add what is in an exported library" }),
    button("Add games", () => runCommand("open"), { icon: "open", class: "primary" }),
  ];
}

/** @param {Listing} game */
function gameTile(game) {
  const { id, title, thumbnail, played, url } = game;
  const isCurrent = id === element.info?.md5;
  const detail = isCurrent
    ? "In the console"
    : url
      ? "Built in"
      : played
        ? `Played ${timeAgo(played)}`
        : "Not played yet";
  const removal = !url && iconButton("remove", `Remove ${title}`, () => attempt(() => remove(game)));
  return tile({ thumbnail, title, detail, verb: "Play", onclick: () => attempt(() => start(game)) }, removal);
}

/** @param {Listing} game */
async function start({ id, url, title }) {
  await (url ? play(url, { title }) : playStored(id));
  closeDialogs();
}

/** @param {Listing} game */
async function remove({ id, title }) {
  const putBack = await removeGame(id);
  await refresh();
  const action = { label: "Undo", run: () => putBack().then(() => refresh()) };
  notify(`Removed ${title} and its saves.`, { action });
}
