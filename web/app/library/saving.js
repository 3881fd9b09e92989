// When the page saves, and what it tells the visitor about that.
import { currentGame, element, player } from "../page.js";
import { attempt, notify } from "../ui/notices.js";
import { database, savedGame, saver, storedGame } from "./library.js";
import { askToPersist } from "./persistence.js";

const MILLISECONDS_BETWEEN_SAVES = 2000;
/** A game that the page opened by itself is worth keeping only after some play. Nobody has chosen it. */
const FRAMES_TO_CARE = 1200;

/** Takes the warning down. */
let withdrawWarning = () => {};
/** @type {number | undefined} The frame at which somebody first worked a controller in this game. */
let firstPlayed;

export function startSaving() {
  player.findSaved = (game) => saver.findSaved(game, { afresh: true });
  player.findRom = storedGame;
  element.addEventListener("load", onLoad);
  element.addEventListener("pause", () => saver.save().then(persistIfWorthIt));
  player.addEventListener("activity", () => (firstPlayed ??= element.frame));
  saver.addEventListener("trouble", showTrouble);
  saver.addEventListener("restored", () => notify(RESTORED, { kind: "error" }));
  database.addEventListener("unreadable", () => notify(UNREADABLE, { kind: "error" }), { once: true });
  followPageLife();
  saveRegularly();
}

const RESTORED =
  "This game had gone from your library, which the browser may have cleared. It has been stored again, as it stands.";
const UNREADABLE = "Something in your library could not be read. It has been kept, and the rest still works.";

/** Why nothing is being saved, in words for the player; empty while all is well. */
export function troubleText() {
  return saver.trouble ? `${saver.trouble.message} Your games, progress and SaveKey scores are not being saved.` : "";
}

function showTrouble() {
  withdrawWarning();
  withdrawWarning = saver.trouble ? notify(troubleText(), { kind: "error" }) : notify("Saving works again.");
}

function onLoad() {
  const { link, resumed, stateError, saved } = currentGame();
  const startOver = () => savedGame() === saved && element.restart();
  firstPlayed = undefined;
  saver.begin(savedGame());
  if (resumed) notify("Carrying on where you left off.", { action: { label: "Start over", run: startOver } });
  else if (stateError && link) notify("This link starts its game afresh. The place where you left it is in Saves.");
  else if (stateError) {
    notify("The place where you left this game could not be read. It has been kept.", { kind: "error" });
  }
}

async function saveRegularly() {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN_SAVES));
    await attempt(() => saver.tick().then(persistIfWorthIt));
  }
}

function persistIfWorthIt() {
  const { autosave, trouble } = saver;
  if (!autosave || trouble || firstPlayed === undefined) return;
  if (!autosave.saved.origin.unasked || element.frame - firstPlayed > FRAMES_TO_CARE) askToPersist();
}

/** A hidden page may be frozen or ended without another word. */
function followPageLife() {
  let isLeft = false;
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) return void saver.refresh();
    saver.leave();
    if (!isLeft) saver.flush();
  });
  addEventListener("pagehide", () => ((isLeft = true), saver.leave(), database.suspend()));
  addEventListener("pageshow", () => ((isLeft = false), database.resume()));
  addEventListener("focus", () => saver.refresh());
}
