// Chooses the game that the page opens with, and follows links that arrive later.
import { isLink, isPlainAddress } from "../../link/address.js";
import { keysOf, read } from "../library/database.js";
import { isOwnPlace } from "../library/progress.js";
import { element, player } from "../page.js";
import { isTouchScreen } from "../ui/dom.js";
import { notify } from "../ui/notices.js";
import { BUILT_IN_GAMES } from "./built-in.js";
import { play, playStored, storedGame } from "./play.js";

/** @param {string} text */
const namesGame = (text) => isLink(text) || isPlainAddress(text);

/** Whether a game has been asked for, by the visitor or a script, while the page was making up its mind. */
const isSpokenFor = () => Boolean(player.game || player.loading);

/** `woodgrain play --watch` opens the page so. */
const isWatching = new URLSearchParams(location.search).has("watch");

/** A link that fails keeps its place in the address bar, for a reload to try again. */
let hasChosenFirstGame = false;

export async function openFirstGame() {
  if (isWatching) (await import("./watch.js")).followRebuilds();
  if (namesGame(location.href)) await play(location.href);
  if (!isSpokenFor()) await openLastGame();
  if (!isSpokenFor()) await openBuiltInGame();
  hasChosenFirstGame = true;
}

async function openLastGame() {
  const stored = await read("last")
    .then((last) => last && storedGame(last.game))
    .catch(() => undefined); // it is when something goes unsaved that the visitor is told
  if (stored && !isSpokenFor()) await play(stored.rom, { ...stored, unasked: true });
}

async function openBuiltInGame() {
  const [{ url, title }] = BUILT_IN_GAMES;
  const isPlaying = await play(url, { title, unasked: true });
  if (isPlaying && !element.frame && !isTouchScreen()) {
    notify("Space starts the game and the arrow keys move. To play your own, drop its file here.");
  }
}

/** @param {string} link */
async function followLink(link) {
  if (!(await play(link))) return;
  if (link !== location.href) forgetAddress();
  if (document.querySelector("dialog")) (await import("../ui/dialog.js")).closeDialogs();
}

/** @param {ClipboardEvent} event */
function onPaste({ target, clipboardData }) {
  const text = clipboardData?.getData("text").trim() ?? "";
  const isTyping = target instanceof Element && target.matches("input, textarea");
  if (!isTyping && namesGame(text)) followLink(text);
}

/** Once the visitor has chosen another game, a reload must not go back to the link that the page was opened with. */
function forgetAddress() {
  if (hasChosenFirstGame && namesGame(location.href) && !isWatching) history.replaceState(null, "", location.pathname);
}

/** A link starts its game afresh and saves nothing over the visitor's own place, so that is offered. */
async function offerOwnPlace() {
  const id = element.info?.md5;
  if (player.game?.run || !player.game?.link || isWatching) return;
  const places = await keysOf(`resume/${id}/`).catch(() => []);
  if (!id || !places.some((key) => !isOwnPlace(key))) return;
  notify("You have played this game before.", { action: { label: "Carry on", run: () => playStored(id) } });
}

export function listenForLinks() {
  addEventListener("hashchange", () => isLink(location.href) && followLink(location.href));
  addEventListener("paste", onPaste);
  element.addEventListener("load", () => player.game?.link || forgetAddress());
  element.addEventListener("load", offerOwnPlace);
}
