// Which seats a console has, and which controls each works. A seat is what one person holds: a joystick, or one paddle.
import { KEYPAD } from "./bindings.js";

/**
 * @typedef {{ left: string, right: string, swap?: boolean, swapPaddles?: boolean }} Ports
 * @typedef {object} Seat
 * @property {number} player Who has it, from 1. The second of a pair of paddles shares a player with a lone controller.
 * @property {string} port "left" or "right", or for a QuadTari's second sockets "left2" or "right2".
 * @property {string} controller
 * @property {string[]} controls As `input()` names them.
 */

const JOYSTICK = "up down left right fire";
const PAD = `${JOYSTICK} fire2 fire3`;
const BALL = "dx dy fire";

/** @type {Record<string, string | undefined>} */
const CONTROLS = {
  joystick: JOYSTICK,
  quadtari: JOYSTICK,
  booster: PAD,
  genesis: PAD,
  joy2b: PAD,
  paddles: "knob fire",
  mindlink: "knob fire",
  driving: "turn fire",
  keypad: KEYPAD.join(" "),
  trakball: BALL,
  atarimouse: BALL,
  amigamouse: BALL,
  lightgun: "x y fire",
};

/**
 * In the order of their players. A port with nothing to play with has none.
 * @param {Ports} ports
 * @returns {Seat[]}
 */
export function seatsOf({ left, right, swap, swapPaddles }) {
  const plugged = [
    ["left", left],
    ["right", right],
  ].filter(([, controller]) => CONTROLS[controller]);
  if (swap) plugged.reverse();
  const secondSockets = plugged.filter(([, controller]) => controller === "quadtari");
  // Two people at a paddle game share the first pair, so a second pair goes to the third and fourth.
  const stride = left === "paddles" && right === left ? 2 : 1;
  const sockets = [...plugged, ...secondSockets.map(([port, controller]) => [`${port}2`, controller])];
  return sockets.flatMap(([port, controller], index) => {
    const suffixes = controller !== "paddles" ? [""] : swapPaddles ? ["2", ""] : ["", "2"];
    return suffixes.map((suffix, place) => {
      const controls = `${CONTROLS[controller]}`.split(" ").map((name) => `${port}.${name}${suffix}`);
      return { player: index * stride + place + 1, port, controller, controls };
    });
  });
}

/** Whether it is no more than four directions and some buttons. @param {Seat} seat */
export const isStick = ({ controls }) => controls[0].endsWith(".up");

/** @param {Seat} seat */
export const followsPointer = (seat) => !isStick(seat) && seat.controller !== "keypad";
