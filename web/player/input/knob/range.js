// How places on the picture correspond to positions of a knob.

/**
 * A line through some points, which ends at the first and the last.
 * @typedef {object} KnobRange
 * @property {number[]} places Rising, as parts of the picture's width from its left, or of its height from its top.
 * @property {number[]} knobs The knob's position at each: all rising, or all falling.
 * @property {boolean} isVertical
 */

/**
 * A game times a paddle while it draws the picture, which lasts for only the clockwise half or so of the knob's range.
 * @type {KnobRange}
 */
const USUAL_PADDLE = { places: [0, 0.15, 1], knobs: [0, 0.4, 1], isVertical: false };
/**
 * A MindLink's game takes the tension that it first sees for relaxed, and uses about a tenth of the range above that.
 * @type {KnobRange}
 */
const MINDLINK = { places: [0, 0.1, 0.9, 1], knobs: [0, 0.4, 0.6, 1], isVertical: false };

/** @type {(player: import("../input-state.js").Player, controller: string) => KnobRange} */
export const rangeOf = ({ knobRange }, controller) => knobRange ?? (controller === "paddles" ? USUAL_PADDLE : MINDLINK);

/** @type {(range: KnobRange, place: number) => number} */
export const knobAt = ({ places, knobs }, place) => interpolate(places, knobs, place);

/** @type {(range: KnobRange, knob: number) => number} */
export const placeOf = ({ places, knobs }, knob) => interpolate(knobs, places, knob);

/** @type {(from: number[], to: number[], value: number) => number} */
function interpolate(from, to, value) {
  const direction = Math.sign(from[1] - from[0]);
  const next = from.findIndex((each) => (each - value) * direction > 0);
  if (next <= 0) return to[next ? to.length - 1 : 0];
  const share = (value - from[next - 1]) / (from[next] - from[next - 1]);
  return to[next - 1] + share * (to[next] - to[next - 1]);
}
