// The on-screen joystick. A thumb that lands on it pushes it that way; one that lands beside it brings it along.
import { followFinger, named, part } from "./parts.js";

/** As parts of the base's radius: how far the thumb goes before a switch closes, and how far the handle leans. */
const [DEAD_ZONE, LEAN] = [0.18, 0.42];
/** The sine of 27°. Diagonals get 36° and straight directions 54°, since an unmeant diagonal is the worse mistake. */
const LEAST_SHARE = 0.454;

/**
 * The switches that a thumb closes.
 * @param {number} x To the right of the centre, in radii.
 * @param {number} y Below it.
 */
export function closedSwitches(x, y) {
  const reach = Math.hypot(x, y);
  const least = reach < DEAD_ZONE ? Infinity : reach * LEAST_SHARE;
  return { up: y < -least, down: y > least, left: x < -least, right: x > least };
}

/**
 * @param {import("../input-state.js").InputState} inputState
 * @param {import("../input-state.js").Player} player
 */
export function stick(inputState, player) {
  const handle = part("div", "handle");
  const arrows = Object.keys(closedSwitches(0, 0)).map((direction) => part("div", `arrow wg-${direction}`));
  const base = named(part("div", "stick", ...arrows, handle), "img", "Joystick");
  const area = part("div", "area", base);
  let centre = { x: 0, y: 0, radius: 1 };

  /** @type {(x: number, y: number) => void} */
  function lean(x, y) {
    const percent = (100 * LEAN) / Math.max(LEAN, Math.hypot(x, y));
    handle.style.translate = `${x * percent}% ${y * percent}%`;
    Object.entries(closedSwitches(x, y)).forEach(([direction, isClosed], index) => {
      arrows[index].toggleAttribute("data-held", isClosed);
      inputState.hold(`screen ${direction}`, isClosed ? `${player.number}.${direction}` : undefined);
    });
  }

  /** @param {PointerEvent} event */
  const move = (event) => lean((event.clientX - centre.x) / centre.radius, (event.clientY - centre.y) / centre.radius);

  /** @param {PointerEvent} event */
  function start(event) {
    base.style.translate = "";
    const { left, top, width } = base.getBoundingClientRect();
    centre = { x: left + width / 2, y: top + width / 2, radius: width / 2 };
    const [x, y] = [event.clientX - centre.x, event.clientY - centre.y];
    if (Math.hypot(x, y) < centre.radius * 1.15) return move(event);
    base.style.translate = `${x}px ${y}px`;
    Object.assign(centre, { x: event.clientX, y: event.clientY });
  }

  function end() {
    base.style.translate = "";
    lean(0, 0);
  }

  followFinger(area, { start, move, end });
  return area;
}
