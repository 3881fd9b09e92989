// Turns an axis's buttons, stick and pointer into smooth movement, a frame at a time.

const DEAD_ZONE = 0.2;
/** A held button reaches full speed after this many frames, so that a tap makes a fine adjustment. */
const FRAMES_TO_FULL_SPEED = 8;

/** @type {(value: number, least?: number, most?: number) => number} */
export const clamp = (value, least = 0, most = 1) => Math.max(least, Math.min(most, value));

export class Motion {
  /** Frames for which a button has been held, with its direction's sign. */
  #heldFor = 0;
  /** The fraction of a step left over from earlier frames. */
  #remainder = 0;
  #axis;

  /** @param {import("./axis.js").Axis} axis */
  constructor(axis) {
    this.#axis = axis;
  }

  /**
   * This frame's movement.
   * @param {number} perFrame At full speed.
   * @param {number} [perWidth] For a pointer that crosses the picture.
   */
  distance(perFrame, perWidth = 1) {
    return this.#push() * perFrame + this.#axis.travel * perWidth;
  }

  /**
   * The same in whole steps. The briefest press makes one.
   * @param {number} perFrame
   * @param {number} perWidth
   */
  steps(perFrame, perWidth) {
    this.#remainder += this.distance(perFrame, perWidth);
    if (Math.abs(this.#heldFor) === 1) this.#remainder = this.#heldFor;
    const steps = this.#remainder | 0;
    this.#remainder -= steps;
    return steps;
  }

  /** This frame's speed, from -1 to 1. The stick's is squared, for fine control near the centre. */
  #push() {
    const { buttonDirection, stick } = this.#axis;
    this.#heldFor = buttonDirection + (buttonDirection * this.#heldFor > 0 ? this.#heldFor : 0);
    if (buttonDirection) return clamp(this.#heldFor / FRAMES_TO_FULL_SPEED, -1);
    return Math.sign(stick) * (Math.max(0, Math.abs(stick) - DEAD_ZONE) / (1 - DEAD_ZONE)) ** 2;
  }
}
