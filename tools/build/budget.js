// What an embed downloads up to its first frame with sound, the ROM aside.
import { gzipSync } from "node:zlib";

/** In bytes, gzipped file by file. */
export const BUDGET = 70_000;

/** @param {number} bytes */
function kilobytes(bytes) {
  return `${(bytes / 1000).toFixed(1)} kB`;
}

/**
 * Throws if the site is over the budget.
 * @param {import("./files.js").Files} site
 * @returns {string} The figure, in a sentence.
 */
export function checkBudget(site) {
  const sizeOf = (/** @type {string} */ name) => gzipSync(/** @type {string | Uint8Array} */ (site.get(name))).length;
  const scripts = sizeOf("woodgrain.js") + sizeOf("sound.worklet.js");
  const wasm = sizeOf("core.wasm");
  const parts = `scripts ${kilobytes(scripts)}, wasm ${kilobytes(wasm)}`;
  const figure = `First frame with sound: ${kilobytes(scripts + wasm)} gzipped (${parts}); the limit is ${kilobytes(BUDGET)}.`;
  if (scripts + wasm > BUDGET)
    throw new Error(`${figure}\nThe embed is ${scripts + wasm - BUDGET} bytes over its limit.`);
  return figure;
}
