// One direction of a player's movement, fed alike by a pair of buttons, an analogue stick and a pointer.

/** A stick closes a joystick's switch this far out: well short of the 0.71 that it reaches on a diagonal. */
export const STICK_THRESHOLD = 0.45;

/** @typedef {import("./input-state.js").Button} Button */

export class Axis {
  /** The analogue stick, from -1 to 1. */
  stick = 0;
  /** The pointer's travel since the last frame, in picture widths. */
  travel = 0;
  /** Where a knob or aim stands, from 0 to 1; NaN until the person first moves it. */
  position = NaN;
  #less;
  #more;

  /**
   * @param {Button} less
   * @param {Button} more
   */
  constructor(less, more) {
    this.#less = less;
    this.#more = more;
  }

  /** -1, 0 or 1. */
  get direction() {
    return this.buttonDirection || (Math.abs(this.stick) > STICK_THRESHOLD ? Math.sign(this.stick) : 0);
  }

  /** A real stick cannot close opposite switches, and some games crash if it does, so the later press wins. */
  get buttonDirection() {
    return Math.sign(this.#more.rank - this.#less.rank);
  }
}
