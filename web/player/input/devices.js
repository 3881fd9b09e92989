// Everything between a person's hands and the console's controls. Devices (keyboard, gamepads, and the overlay's
// pointer, touch controls and keypads) write to InputState; once a frame, the wiring turns that into values for Outputs.
import { actionFor, DEFAULT_BINDINGS } from "./bindings.js";
import { Focus } from "./focus.js";
import { Gamepads } from "./gamepads.js";
import { InputState } from "./input-state.js";
import { listenToKeys } from "./keyboard.js";
import { Outputs } from "./outputs.js";
import { OverlayLoader } from "./overlay-loader.js";
import { follow, seatPlayers, wire } from "./wiring.js";

/** Milliseconds between readings of the pads when no frames are running: less than the briefest press. */
const PAD_WATCH_INTERVAL = 30;

/**
 * @typedef {import("./outputs.js").Report} Report
 * @typedef {object} Setting
 * @property {HTMLElement} host
 * @property {HTMLElement} layer An empty element that covers the host, inside its shadow root.
 * @property {() => DOMRect} pictureBox Where the picture is, in client coordinates.
 * @property {(command: string, pressed: boolean) => void} onCommand
 * @property {() => void} onActivity A person has worked a controller, Select or Reset.
 */

export class Devices {
  /** @type {import("./wiring.js").Ports} */
  ports = { left: "none", right: "none" };
  /** @type {import("./wiring.js").Seat[]} */
  seats = [];
  #bindings = DEFAULT_BINDINGS;
  #paddlesSwapped = false;
  #outputs = new Outputs();
  #listeners = new AbortController();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #padWatch;
  #setting;
  #inputState;
  #focus;
  #gamepads;
  #loader;

  /** @param {Setting} setting */
  constructor(setting) {
    const { host, layer, pictureBox, onActivity } = setting;
    const { signal } = this.#listeners;
    const focus = new Focus(host, signal);
    const inputState = new InputState((command, pressed) => this.#command(command, pressed), onActivity);
    this.#setting = setting;
    this.#inputState = inputState;
    this.#focus = focus;
    this.#loader = new OverlayLoader({ devices: this, inputState, focus, layer, pictureBox, signal });
    this.#gamepads = new Gamepads(
      inputState,
      () => this.#bindings.buttons,
      () => this.#loader.noteUseOf("pad"),
    );
    const onUse = () => this.#loader.noteUseOf("keys");
    listenToKeys({ host, inputState, focus, actionFor: (code) => this.actionForKey(code), onUse, signal });
    this.#followFocus(signal);
    this.#focusMoved();
    this.#rewire();
  }

  /** @returns {import("./bindings.js").Bindings} */
  get bindings() {
    return this.#bindings;
  }

  /** @param {import("./bindings.js").Bindings | undefined} bindings */
  set bindings(bindings) {
    this.#bindings = bindings ?? DEFAULT_BINDINGS;
  }

  /** Whether keys and pads work without the host having the focus. */
  get wholePage() {
    return this.#focus.wholePage;
  }

  set wholePage(wholePage) {
    this.#focus.wholePage = wholePage;
    this.#focusMoved();
    if (wholePage) this.allowOverlay();
  }

  /** Whether the first player has the second paddle of the pair, as some games expect. */
  get paddlesSwapped() {
    return this.#paddlesSwapped;
  }

  set paddlesSwapped(swapped) {
    this.#paddlesSwapped = swapped;
    this.#rewire();
    this.#loader.overlay?.showPaddleInUse();
  }

  /** Takes the other paddle as the command does, so that whoever remembers the choice is told. */
  swapPaddles() {
    this.#inputState.tap("swapPaddles");
  }

  /** Lets the pointer and touch controls be downloaded, if they are needed. */
  allowOverlay() {
    this.#loader.allow();
  }

  /** @param {import("./wiring.js").Ports} ports */
  plug({ left, right, swap = false }) {
    if (left === this.ports.left && right === this.ports.right && swap === this.ports.swap) return;
    this.ports = { left, right, swap };
    this.seats = seatPlayers(this.ports, this.#inputState.players);
    this.#rewire();
    this.#loader.refresh();
  }

  /** What a key does with the controllers now plugged in. @param {string} code */
  actionForKey(code) {
    const controllers = this.seats.map((seat) => seat.controller);
    const action = actionFor(this.#bindings.keys, code, controllers);
    return action === "swapPaddles" && !controllers.includes("paddles") ? undefined : action;
  }

  /** Reports what has changed since the last frame. @param {Report} report */
  poll(report) {
    if (this.#readPads() && !this.#padWatch) this.#watchPads();
    this.#outputs.poll(report);
    this.#inputState.endFrame();
    this.#loader.overlay?.update();
  }

  /** Reports every button, and each knob and aim that has been moved, to a console that has lost track. @param {Report} report */
  resend(report) {
    this.#outputs.resend(report);
  }

  /** Forgets the taps and steps made since the last frame. */
  discard() {
    this.#inputState.endFrame();
  }

  destroy() {
    this.#release();
    this.#listeners.abort();
    clearTimeout(this.#padWatch);
  }

  #rewire() {
    this.#outputs.connect([
      ["select", follow(this.#inputState.button("select"))],
      ["reset", follow(this.#inputState.button("reset"))],
      ...this.seats.flatMap((seat) => wire(seat, this.#paddlesSwapped)),
    ]);
  }

  /**
   * @param {string} command
   * @param {boolean} pressed
   */
  #command(command, pressed) {
    if (command === "swapPaddles" && pressed) this.paddlesSwapped = !this.#paddlesSwapped;
    if (command === "pause") this.#loader.overlay?.freeMouse();
    // A pad's command is found in the middle of a frame, which is no time to pause or to load a state.
    queueMicrotask(() => this.#setting.onCommand(command, pressed));
  }

  /** @param {AbortSignal} signal */
  #followFocus(signal) {
    const options = { signal, capture: true };
    for (const type of ["focus", "focusout", "gamepadconnected"])
      addEventListener(type, () => this.#focusMoved(), options);
    this.#setting.host.addEventListener("focusout", () => this.#focusMoved(), options);
    addEventListener("blur", () => this.#release(), { signal });
    document.addEventListener("visibilitychange", () => document.hidden && this.#release(), options);
  }

  #focusMoved() {
    this.#setting.layer.toggleAttribute("data-active", this.#focus.wholePage || this.#focus.isInHost);
    if (!this.#focus.isOnGame) this.#release();
    else if (!this.#padWatch) this.#watchPads();
  }

  #release() {
    this.#inputState.releaseAll();
    this.#gamepads.release(this.#focus.isTaken);
    this.#loader.overlay?.freeMouse();
  }

  #readPads() {
    return this.#focus.isOnGame && document.hasFocus() && this.#gamepads.read();
  }

  /** Pads send no events, and their commands must work while the game is paused. */
  #watchPads() {
    this.#padWatch = setTimeout(() => {
      this.#padWatch = undefined;
      if (this.#readPads()) this.#watchPads();
    }, PAD_WATCH_INTERVAL);
  }
}
