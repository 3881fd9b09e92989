// The words in a link, a line each: its title, its options, and where its ROM is hosted.
import { switchValue } from "../machine/vocabulary.js";
import { altered } from "./errors.js";

/** @typedef {import("../machine/core.js").Options} Options */
/** @typedef {{ title: string, hosted?: string, options: Options }} Label */

const VERSION_1_LINES = ["title", "cart", "tv", "left", "right", "seed", "swap", "game", "hosted", "entry"];
const LINES = [...VERSION_1_LINES, "swapPaddles", "arm"];
const VERSION_2_CONTROLLER = /^(quadtari|mindlink)$/;
const MAX_TITLE_LENGTH = 200;

/** @param {Label} label */
export function writeLabel(label) {
  const lines = linesOf(label);
  const text = LINES.map((name) => (lines[name] ?? "").replaceAll("\n", " ")).join("\n");
  return new TextEncoder().encode(text.replace(/\n+$/, ""));
}

/**
 * Version 1 takes any `swap` as true, and its readers know fewer lines and controllers.
 * @param {Label} label
 */
export function labelFitsVersion1(label) {
  const { swap, swapPaddles, arm, left = "", right = "" } = linesOf(label);
  return swap !== "0" && !swapPaddles && !arm && ![left, right].some((name) => VERSION_2_CONTROLLER.test(name));
}

/**
 * @param {Uint8Array} bytes
 * @param {number} version
 * @returns {Label}
 */
export function readLabel(bytes, version) {
  const lines = new TextDecoder().decode(bytes).split("\n");
  if (lines.length > (version === 1 ? VERSION_1_LINES : LINES).length) throw altered();
  const given = lines.map((line, index) => [LINES[index], line]).filter(([, line]) => line);
  const { title = "", hosted, ...options } = Object.fromEntries(given);
  if (options.cart) options.cart = options.cart.toUpperCase();
  for (const name of ["swap", "swapPaddles"]) if (options[name]) options[name] = version === 1 || options[name] !== "0";
  for (const name of ["seed", "game"]) if (/^\d+$/.test(options[name])) options[name] = Number(options[name]);
  return { title: cleanTitle(title), hosted, options };
}

/** @param {Label} label */
function linesOf({ title, hosted, options }) {
  const { cart, tv, left, right, seed, game, swap, swapPaddles, arm, entry } = options;
  /** @type {Record<string, string | undefined>} */
  const lines = { title: cleanTitle(title), hosted, entry: hosted && entry };
  for (const [name, value] of Object.entries({ cart, tv, left, right, seed, game, arm }))
    lines[name] = optionText(value);
  for (const [name, value] of Object.entries({ swap, swapPaddles })) lines[name] = switchText(value);
  if (lines.arm === "instant") lines.arm = "";
  return lines;
}

/**
 * One line of bounded length, with no control characters and nothing that turns the text around it backwards.
 * @param {string} title
 */
export function cleanTitle(title) {
  const line = title.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
  return [...line].slice(0, MAX_TITLE_LENGTH).join("").trim();
}

/** @param {string | number | undefined} value */
function optionText(value) {
  const text = `${value ?? ""}`.trim().toLowerCase();
  return text === "auto" ? "" : text;
}

/** @param {boolean | undefined} value */
function switchText(value) {
  const isOn = switchValue(value);
  return isOn === undefined ? "" : isOn ? "1" : "0";
}
