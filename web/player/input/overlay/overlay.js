// Fills the layer over the picture with what the controllers now plugged in need from a mouse or a touch screen.
import { addStyles } from "../../ui/styles.js";
import { followsPointer } from "../wiring.js";
import { fireButtons, keypad } from "./buttons.js";
import { Hint } from "./hint.js";
import css from "./overlay.css";
import { part, preventDefault } from "./parts.js";
import { placeControls } from "./placement.js";
import { unlock } from "./pointer-lock.js";
import { followPointer } from "./pointer.js";
import { roller } from "./roller.js";
import { Sight } from "./sight.js";
import { stick } from "./stick.js";

/**
 * @typedef {import("../wiring.js").Seat} Seat
 * @typedef {object} Surroundings
 * @property {import("../devices.js").Devices} devices
 * @property {import("../input-state.js").InputState} inputState
 * @property {import("../focus.js").Focus} focus
 * @property {HTMLElement} layer
 * @property {() => DOMRect} pictureBox
 * @property {AbortSignal} signal Ends the overlay.
 */

export class Overlay {
  #surroundings;
  #resizes = new ResizeObserver(() => this.#place());
  /** Ends the listeners of what is on show. */
  #shown = new AbortController();
  /** @type {HTMLElement | undefined} */
  #controls;
  /** @type {Sight | undefined} */
  #sight;
  /** @type {Hint | undefined} */
  #hint;

  /** @param {Surroundings} surroundings */
  constructor(surroundings) {
    const { layer, signal } = surroundings;
    addStyles(/** @type {ShadowRoot} */ (layer.getRootNode()), css);
    this.#surroundings = surroundings;
    this.#resizes.observe(layer);
    signal.addEventListener("abort", () => this.#destroy());
  }

  /** @param {boolean} byTouch Whether to show a stick and buttons for thumbs. */
  show(byTouch) {
    const { layer, devices } = this.#surroundings;
    this.#clear();
    const pointed = devices.seats.find(followsPointer);
    if (pointed) this.#showPointer(pointed, byTouch);
    this.#showControls(byTouch);
    this.#place();
    if (!pointed && !byTouch) return;
    layer.dataset.plays = pointed?.controller ?? "touch";
    const { signal } = this.#shown;
    for (const type of ["click", "dblclick", "contextmenu"]) layer.addEventListener(type, preventDefault, { signal });
  }

  /** Once a frame. */
  update() {
    this.#sight?.follow();
  }

  showPaddleInUse() {
    this.#hint?.showPaddle();
  }

  freeMouse() {
    unlock(this.#surroundings.layer);
  }

  /**
   * @param {Seat} seat
   * @param {boolean} byTouch
   */
  #showPointer(seat, byTouch) {
    const surroundings = this.#surroundings;
    followPointer(surroundings, seat, this.#shown.signal);
    if (seat.controller === "lightgun") this.#sight = new Sight(surroundings, seat.player);
    else this.#hint = new Hint(surroundings, seat, this.#shown.signal);
    if (this.#sight) surroundings.layer.append(this.#sight.element);
    if (this.#hint && !byTouch) surroundings.layer.append(this.#hint.element);
  }

  /** @param {boolean} byTouch */
  #showControls(byTouch) {
    const { devices, inputState, layer, focus } = this.#surroundings;
    const [first] = devices.seats;
    const sides = { left: part("div", "side"), right: part("div", "side") };
    const hasThumbs = byTouch && first && !/keypad|lightgun/.test(first.controller);
    for (const seat of devices.seats) {
      if (seat.controller === "keypad") sides[hasThumbs ? "right" : seat.port].append(keypad(inputState, seat));
    }
    if (hasThumbs) {
      sides.left.append(followsPointer(first) ? roller(inputState, first) : stick(inputState, first.player));
      sides.right.append(fireButtons(inputState, first));
      if (this.#hint?.paddleSwitch) sides.left.prepend(this.#hint.paddleSwitch);
    }
    if (!sides.left.firstChild && !sides.right.firstChild) return;
    this.#controls = layer.appendChild(part("div", "controls", sides.left, sides.right));
    this.#controls.addEventListener("pointerdown", () => focus.take(), { capture: true });
  }

  #place() {
    this.#sight?.place();
    if (!this.#controls) return;
    const { layer, pictureBox } = this.#surroundings;
    const picture = pictureBox();
    const box = { width: layer.clientWidth, height: layer.clientHeight };
    const hasKeypad = !!this.#controls.querySelector(".wg-keypad");
    const { place, size } = placeControls(box, picture.width / picture.height || 4 / 3, hasKeypad);
    this.#controls.dataset.place = place;
    this.#controls.style.setProperty("--size", `${Math.floor(size)}px`);
    this.#reserveBelow(place === "below" ? `${Math.floor(size)}px` : "");
  }

  /** @param {string} height */
  #reserveBelow(height) {
    this.#surroundings.layer.parentElement?.style.setProperty("--controls-below", height);
  }

  #clear() {
    const { layer, inputState } = this.#surroundings;
    this.#shown.abort();
    this.#shown = new AbortController();
    this.#controls = this.#sight = this.#hint = undefined;
    this.freeMouse();
    this.#reserveBelow("");
    inputState.releaseAll("screen ");
    layer.replaceChildren();
    delete layer.dataset.plays;
  }

  #destroy() {
    this.#resizes.disconnect();
    this.#clear();
  }
}
