// Gamepads. Each takes the first free player's place when it appears, and keeps it until it is unplugged.
import { STICK_THRESHOLD } from "./axis.js";
import { actionFor, STICK } from "./bindings.js";
import { connectedPads, MAX_BUTTONS, pressedButtons } from "./pad-layout.js";

const FREE = -1;
const EVERY_BUTTON = 2 ** MAX_BUTTONS - 1;

/**
 * @typedef {object} Place
 * @property {import("./input-state.js").Player} player
 * @property {number} index The browser's number for the pad, or FREE.
 * @property {number} pressed The buttons that were down when it was last read.
 */

/** @type {(pad: Gamepad | null | undefined) => pad is Gamepad} */
const isPresent = (pad) => !!pad && pad.connected !== false;

/** @type {(x: number, y: number) => boolean} */
const isPushed = (x, y) => Math.max(Math.abs(x), Math.abs(y)) > STICK_THRESHOLD;

export class Gamepads {
  /** @type {Place[]} */
  #places;
  #inputState;
  #bound;
  #onUse;

  /**
   * @param {import("./input-state.js").InputState} inputState
   * @param {() => import("./bindings.js").Table} bound
   * @param {() => void} onUse
   */
  constructor(inputState, bound, onUse) {
    this.#places = inputState.players.map((player) => ({ player, index: FREE, pressed: 0 }));
    this.#inputState = inputState;
    this.#bound = bound;
    this.#onUse = onUse;
  }

  /** Returns whether there is any pad. The browser's objects may be snapshots, so they are asked for each time. */
  read() {
    const pads = connectedPads();
    let any = false;
    for (let i = 0; i < this.#places.length; i++) {
      const place = this.#places[i];
      if (place.index !== FREE && !isPresent(pads[place.index])) this.#vacate(place);
      if (place.index === FREE) place.index = this.#newcomer(pads);
      if (place.index === FREE) continue;
      this.#readPad(place, /** @type {Gamepad} */ (pads[place.index]));
      any = true;
    }
    return any;
  }

  /** @param {boolean} untilPressedAgain Whether to ignore what is down at the next reading, as after a dialog. */
  release(untilPressedAgain) {
    for (const place of this.#places) this.#letGo(place, untilPressedAgain ? EVERY_BUTTON : 0);
  }

  /** @param {(Gamepad | null)[]} pads */
  #newcomer(pads) {
    for (let index = 0; index < pads.length; index++)
      if (isPresent(pads[index]) && !this.#hasPlace(index)) return index;
    return FREE;
  }

  /** @param {number} index */
  #hasPlace(index) {
    for (let i = 0; i < this.#places.length; i++) if (this.#places[i].index === index) return true;
    return false;
  }

  /** @param {Place} place */
  #vacate(place) {
    place.index = FREE;
    this.#letGo(place, 0);
  }

  /**
   * @param {Place} place
   * @param {number} ignored
   */
  #letGo(place, ignored) {
    place.pressed = ignored;
    place.player.x.stick = place.player.y.stick = 0;
    this.#inputState.releaseAll(`pad ${place.player.number} `);
  }

  /**
   * @param {Place} place
   * @param {Gamepad} pad
   */
  #readPad(place, pad) {
    const pressed = pressedButtons(pad);
    const changed = pressed ^ place.pressed;
    place.pressed = pressed;
    for (let button = 0; changed >> button; button++) {
      if ((changed >> button) & 1) this.#change(place, button, !!((pressed >> button) & 1));
    }
    this.#moveStick(place.player, pad.axes[0] ?? 0, pad.axes[1] ?? 0);
  }

  /**
   * @param {import("./input-state.js").Player} player
   * @param {number} across
   * @param {number} down
   */
  #moveStick({ x, y }, across, down) {
    const isNewPush = isPushed(across, down) && !isPushed(x.stick, y.stick);
    x.stick = across;
    y.stick = down;
    if (!isNewPush) return;
    this.#inputState.noteActivity();
    this.#onUse();
  }

  /**
   * @param {Place} place
   * @param {number} button
   * @param {boolean} isDown
   */
  #change({ player, pressed }, button, isDown) {
    const source = `pad ${player.number} ${button}`;
    if (!isDown) return this.#inputState.hold(source);
    const bound = this.#bound();
    const isShifted = bound.shift.some((shift) => (pressed >> Number(shift)) & 1);
    const action = (isShifted && actionFor(bound, `Shift+${button}`)) || actionFor(bound, `${button}`);
    if (!action || action === "shift") return;
    this.#inputState.hold(source, STICK.includes(action) ? `${player.number}.${action}` : action);
    this.#onUse();
  }
}
