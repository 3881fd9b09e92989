// What the timeline has to know about the kinds of control.

/** The resolution of a knob or an aim. */
const POSITIONS = 4095;

/** @param {string} control */
const isPosition = (control) => /\.(knob2?|x|y)$/.test(control);

/** Each value counts, even one like the last: a wheel's steps, or a byte for a PlusROM game. @param {string} control */
const isStep = (control) => /\.(turn|dx|dy)$|^plusrom$/.test(control);

/**
 * Whether a control is held down and springs back, unlike a switch, a knob or a wheel.
 * @param {string} control
 */
export const isButton = (control) => !isPosition(control) && !isStep(control) && !/color|difficulty/.test(control);

/**
 * The value as a link can hold it, so that a replay gives the console exactly what the game gave it.
 * @param {string} control
 * @param {number} value
 */
export function recordable(control, value) {
  if (!Number.isFinite(value)) return value; // for the console to refuse
  if (isStep(control)) return Math.round(value);
  if (isPosition(control)) return Math.round(Math.max(0, Math.min(1, value)) * POSITIONS) / POSITIONS;
  return value ? 1 : 0;
}
