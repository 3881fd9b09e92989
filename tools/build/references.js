// A source names a built file as `new URL("./core.wasm", import.meta.url)`, as if it lay beside it. That is also the form
// that other people's bundlers follow and copy. Here such a reference is pointed at where the file really is in dist/.
import { posix } from "node:path";

const REFERENCE = /new URL\("\.\/([^"]+)",\s*import\.meta\.url\)/g;

/** The names of the files that a script refers to. @param {string | Uint8Array} script */
export function referencesIn(script) {
  return [...String(script).matchAll(REFERENCE)].map(([, name]) => name);
}

/**
 * @param {string} script
 * @param {(name: string) => string | undefined} expressionFor Gives nothing for a reference that is to stay as it is.
 */
export function replaceReferences(script, expressionFor) {
  return script.replace(REFERENCE, (reference, name) => expressionFor(name) ?? reference);
}

/** How the script at one path in dist/ names the file at another. @param {string} from @param {string} to */
function relativeAddress(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith("../") ? path : `./${path}`;
}

/**
 * @param {import("./files.js").Files} files
 * @param {string[]} paths Of the files that they may refer to.
 * @returns {import("./files.js").Files}
 */
export function resolveReferences(files, paths) {
  const places = new Map(paths.map((path) => [posix.basename(path), path]));
  const resolve = (/** @type {string} */ from, /** @type {string} */ script) =>
    replaceReferences(script, (name) => {
      const to = places.get(name);
      return to && `new URL("${relativeAddress(from, to)}",import.meta.url)`;
    });
  return new Map([...files].map(([path, text]) => [path, path.endsWith(".js") ? resolve(path, String(text)) : text]));
}

/**
 * A bare `import.meta.url` stands for the address of woodgrain.js, in whichever chunk it ends up. It is worked out from
 * the wasm's, since webpack would otherwise write a path on the builder's machine.
 * @param {string} script
 * @param {string} wayBack From the wasm to woodgrain.js.
 */
export function locateByWasm(script, wayBack = "../woodgrain.js") {
  const own = `new URL("${wayBack}",new URL("./core.wasm",import.meta.url)).href`;
  return script.replace(/(?<!new URL\("\.\/[^"]+",)import\.meta\.url/g, own);
}
