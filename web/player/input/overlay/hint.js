// A passing note on how to use the mouse, with the switch between the two paddles of a pair.
import { part } from "./parts.js";

const MILLISECONDS_ON_SHOW = 4000;

export class Hint {
  element = part("div", "hint", part("span", "words", "Click to capture the mouse. Esc frees it."));
  /** @type {HTMLElement | undefined} For a game whose first paddle was not found by itself. */
  paddleSwitch;

  /**
   * @param {import("../devices.js").Surroundings} surroundings
   * @param {import("../seats.js").Seat} seat
   * @param {AbortSignal} signal
   */
  constructor({ devices, focus, inputState, layer }, { controller }, signal) {
    layer.addEventListener("pointerenter", () => this.flash(), { signal });
    if (controller !== "paddles") return;
    this.paddleSwitch = this.element.appendChild(
      part("button", "paddle-switch", devices.ports.swapPaddles ? "Paddle B" : "Paddle A"),
    );
    this.paddleSwitch.title = "Nothing moves? Take the other paddle.";
    this.paddleSwitch.onclick = () => {
      // The button is about to be replaced, and would take the focus with it.
      focus.take();
      inputState.tap("swapPaddles");
    };
  }

  flash() {
    this.element.animate({ opacity: [1, 1, 0], offset: [0, 0.9, 1] }, MILLISECONDS_ON_SHOW);
  }
}
