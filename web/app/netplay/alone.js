// A game that guests have played in is not saved. When they have gone, the host is offered their own again.
import { savedGame } from "../library/library.js";
import { play } from "../opening/play.js";
import { currentGame, element, player } from "../page.js";
import { notify } from "../ui/notices.js";

export function offerOwnGameWhenAlone() {
  player.addEventListener("alone", () => {
    const { rom, name, title, link } = currentGame();
    const saved = savedGame();
    if (!saved) return;
    const reopen = () => play(rom, { name, title, fromLibrary: Boolean(link) || saved.origin.fromLibrary });
    const text = "Playing together has ended. Nothing is saved until this game is opened from where you left it.";
    const dismiss = notify(text, { action: { label: "Carry on", run: reopen }, lasting: true });
    element.addEventListener("load", dismiss, { once: true });
  });
}
