// Downloads the overlay (pointer, touch controls, keypads) only when a controller or a finger calls for it, and not
// before the game has its picture and sound.
import { isStick } from "./seats.js";

const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;

export class OverlayLoader {
  /** @type {import("./overlay/overlay.js").Overlay | undefined} */
  overlay;
  #byTouch = isTouchScreen();
  /** @type {"keys" | "pad" | "touch"} */
  lastUsed = this.#byTouch ? "touch" : "keys";
  #allowed = false;
  #surroundings;

  /** @param {import("./devices.js").Surroundings} surroundings */
  constructor(surroundings) {
    const { layer, signal } = surroundings;
    this.#surroundings = surroundings;
    layer.addEventListener("pointerdown", (event) => event.pointerType === "touch" && this.noteUseOf("touch"), {
      signal,
    });
  }

  /**
   * Keys or a pad put the touch controls away until the next touch. A phone keeps them for keys, as it may have no others.
   * @param {OverlayLoader["lastUsed"]} device
   */
  noteUseOf(device) {
    const byTouch = device === "touch" || (device === "keys" && this.#byTouch && isTouchScreen());
    this.lastUsed = device;
    if (byTouch === this.#byTouch && (this.overlay || !byTouch)) return;
    this.#byTouch = byTouch;
    this.refresh();
  }

  allow() {
    if (this.#allowed) return;
    this.#allowed = true;
    this.refresh();
  }

  async refresh() {
    const { devices, signal } = this.#surroundings;
    if (!this.overlay && this.#allowed && devices.seats.some((seat) => this.#byTouch || !isStick(seat))) {
      // Without it the keys and pads still play.
      const module = await import("./overlay/overlay.js").catch(() => undefined);
      if (module && !signal.aborted) this.overlay ??= new module.Overlay(this.#surroundings);
    }
    if (!signal.aborted) this.overlay?.show(this.#byTouch);
  }
}
