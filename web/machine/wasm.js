// Finds and compiles the core's wasm module, once for all the machines in a page or process.

/** The smallest module with a SIMD instruction: a function that returns `i8x16.popcnt(i8x16.splat(0))`. */
const SIMD_PROBE =
  "\0asm\x01\0\0\0\x01\x05\x01\x60\0\x01\x7b\x03\x02\x01\0\x0a\x0a\x01\x08\0\x41\0\xfd\x0f\xfd\x62\x0b";

/** @type {Map<string, Promise<WebAssembly.Module>>} By address. */
const cores = new Map();

/**
 * @param {boolean} [full] Whether it must have the ARM and the rare boards.
 * @returns {Promise<WebAssembly.Module>}
 */
export function coreModule(full = false) {
  const url = coreUrl(full);
  const core = cores.get(url.href) ?? compileWasm(url);
  cores.set(url.href, core);
  core.catch(() => cores.delete(url.href));
  return core;
}

/** The addresses are spelt out in full, which is the form that bundlers recognise and copy. @param {boolean} full */
function coreUrl(full) {
  const hasSimd = WebAssembly.validate(new Uint8Array([...SIMD_PROBE].map((letter) => letter.charCodeAt(0))));
  if (!hasSimd) return new URL("./core-nosimd.wasm", import.meta.url);
  return full ? new URL("./core-full.wasm", import.meta.url) : new URL("./core.wasm", import.meta.url);
}

/**
 * Compiles from the bytes rather than the response, so that the server need not know wasm's media type.
 * @param {URL} url
 */
export async function compileWasm(url) {
  if (url.protocol === "file:" && globalThis.process?.versions?.node) {
    const fs = "node:fs/promises"; // in a variable, so that bundlers for the web leave it alone
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ fs);
    return WebAssembly.compile(await readFile(url));
  }
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`Part of Woodgrain could not be downloaded (${url.pathname.split("/").pop()}).`);
  return WebAssembly.compile(await response.arrayBuffer());
}
