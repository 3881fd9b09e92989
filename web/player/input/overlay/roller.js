// The on-screen thumb wheel (paddles, driving) and ball (Trak-Ball, mice). Both turn by as much as the thumb moves.
import { followFinger, named, part } from "./parts.js";

/** The thumb's travel, in CSS pixels, that equals a mouse crossing the picture. */
const FULL_TRAVEL = 280;

/**
 * @param {import("../input-state.js").InputState} inputState
 * @param {import("../wiring.js").Seat} seat
 */
export function roller(inputState, { controller, player }) {
  const isWheel = controller === "paddles" || controller === "driving";
  const surface = named(part("div", isWheel ? "wheel" : "ball"), "img", isWheel ? "Knob" : "Ball");
  const area = part("div", "area", surface);
  const [last, rolled] = [0, 1].map(() => ({ x: 0, y: 0 }));

  /** @param {PointerEvent} event */
  function start({ clientX: x, clientY: y }) {
    Object.assign(last, { x, y });
    inputState.noteActivity();
  }

  /** @param {PointerEvent} event */
  function move({ clientX: x, clientY: y }) {
    player.x.travel += (x - last.x) / FULL_TRAVEL;
    player.y.travel += (y - last.y) / FULL_TRAVEL;
    surface.style.setProperty("--rolled-x", `${(rolled.x += x - last.x)}px`);
    surface.style.setProperty("--rolled-y", `${(rolled.y += y - last.y)}px`);
    Object.assign(last, { x, y });
  }

  followFinger(area, { start, move });
  return area;
}
