// One direction of a player's movement, fed alike by a pair of buttons, an analogue stick and a pointer.

/** A stick closes a joystick's switch this far out: well short of the 0.71 that it reaches on a diagonal. */
export const STICK_THRESHOLD = 0.45;
const DEAD_ZONE = 0.2;
/** A held button reaches full speed after this many frames, so that a tap makes a fine adjustment. */
const FRAMES_TO_FULL_SPEED = 8;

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
  /** Frames for which a button has been held, with its direction's sign. */
  #heldFor = 0;
  /** The fraction of a step left over from earlier frames. */
  #remainder = 0;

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
    return this.#buttonDirection || (Math.abs(this.stick) > STICK_THRESHOLD ? Math.sign(this.stick) : 0);
  }

  /**
   * Moves `position` on by one frame.
   * @param {number} start Where it stands before it is first moved.
   * @param {number} speed The part of the range that a frame covers at full speed.
   */
  slide(start, speed) {
    const change = this.#push() * speed + this.travel;
    if (change) this.position = Math.max(0, Math.min(1, (this.position >= 0 ? this.position : start) + change));
    return this.position;
  }

  /**
   * The whole steps made in one frame. The briefest press makes one.
   * @param {number} perFrame At full speed.
   * @param {number} perWidth For a pointer that crosses the picture.
   */
  steps(perFrame, perWidth) {
    this.#remainder += this.#push() * perFrame + this.travel * perWidth;
    if (Math.abs(this.#heldFor) === 1) this.#remainder = this.#heldFor;
    const steps = this.#remainder | 0;
    this.#remainder -= steps;
    return steps;
  }

  /** A real stick cannot close opposite switches, and some games crash if it does, so the later press wins. */
  get #buttonDirection() {
    return Math.sign(this.#more.rank - this.#less.rank);
  }

  /** This frame's speed, from -1 to 1. The stick's is squared, for fine control near the centre. */
  #push() {
    const direction = this.#buttonDirection;
    this.#heldFor = direction + (direction * this.#heldFor > 0 ? this.#heldFor : 0);
    if (direction) return Math.max(-1, Math.min(1, this.#heldFor / FRAMES_TO_FULL_SPEED));
    return Math.sign(this.stick) * (Math.max(0, Math.abs(this.stick) - DEAD_ZONE) / (1 - DEAD_ZONE)) ** 2;
  }
}
