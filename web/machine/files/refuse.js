import { foreignFileError, mayBeForeign } from "./identify.js";

/**
 * Throws if the bytes are plainly something other than a ROM. Where the part that can tell cannot be downloaded, the
 * core has the last word, since this may well be a game.
 * @param {Uint8Array} bytes
 */
export async function refuseForeign(bytes) {
  const foreign = mayBeForeign(bytes) ? await import("./foreign.js").catch(() => undefined) : undefined;
  const kind = foreign?.describeForeign(bytes);
  if (kind) throw foreignFileError(`This is not an Atari 2600 ROM: it is ${kind}.`);
}
