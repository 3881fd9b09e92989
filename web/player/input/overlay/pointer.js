// The mouse, or a finger on the picture itself, as a paddle, driving controller, ball or light gun.
import { isLocked, lock } from "./pointer-lock.js";

/** @param {number} value */
const clamp = (value) => Math.max(0, Math.min(1, value));

/**
 * @param {import("./overlay.js").Surroundings} surroundings
 * @param {import("../wiring.js").Seat} seat
 * @param {AbortSignal} signal
 */
export function followPointer({ layer, inputState, focus, pictureBox }, { controller, player }, signal) {
  const { x, y } = player;
  const isGun = controller === "lightgun";
  /** @type {PointerEvent | undefined} */
  let last;

  /** @param {PointerEvent} event */
  function move(event) {
    const before = last?.pointerId === event.pointerId ? last : event;
    last = event;
    if (!focus.isOnGame) return;
    const { left, top, width, height } = pictureBox();
    if (!width) return;
    if (isLocked(layer)) return roll(event.movementX / width, event.movementY / width);
    if (isGun) y.position = clamp((event.clientY - top) / height);
    if (isGun || controller === "paddles") x.position = clamp((event.clientX - left) / width);
    else roll((event.clientX - before.clientX) / width, (event.clientY - before.clientY) / width);
  }

  /** @type {(across: number, down: number) => void} */
  function roll(across, down) {
    x.travel += across;
    y.travel += down;
  }

  /** @param {PointerEvent} event */
  function press(event) {
    const isMouse = event.pointerType === "mouse";
    // A finger on a game that lacks the focus may only be scrolling the page.
    if (event.button || !(isMouse || focus.isOnGame)) return;
    focus.take();
    inputState.noteActivity();
    if (!isLocked(layer)) move(event);
    if (isMouse || isGun) inputState.hold(`screen pointer ${event.pointerId}`, `${player.number}.fire`);
    if (isMouse && !isGun) lock(layer);
  }

  /** @param {PointerEvent} event */
  const release = (event) => inputState.hold(`screen pointer ${event.pointerId}`);

  layer.addEventListener("pointerdown", (event) => event.target === layer && press(event), { signal });
  layer.addEventListener("pointermove", (event) => event.target === layer && move(event), { signal });
  layer.addEventListener("pointerout", () => (last = undefined), { signal });
  addEventListener("pointerup", release, { signal, capture: true });
  addEventListener("pointercancel", release, { signal, capture: true });
}
