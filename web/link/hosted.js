// ROMs that an address names: those of hosted links, and of plain `?rom=` addresses.
import { crc32 } from "../machine/crc32.js";
import { download } from "../machine/files/download.js";
import { LOAD_SIZE, loadsIn } from "../machine/files/loads.js";
import { openRom } from "../machine/files/open.js";

/**
 * An address that is safe to fetch on a stranger's word.
 * @param {string} text
 * @param {string} [base]
 */
export function webAddress(text, base) {
  let url;
  try {
    url = new URL(text, base);
  } catch {
    throw new Error("The ROM's address is not a full web address, such as https://example.org/game.bin.");
  }
  if (!/^https?:$/.test(url.protocol)) throw new Error("The ROM's address must start with http:// or https://.");
  if (url.username || url.password) throw new Error("The ROM's address must not hold a user name or password.");
  url.hash = "";
  return url.href;
}

/**
 * @param {string} address
 * @param {{ entry?: string, checksum: number, signal?: AbortSignal }} wanted
 */
export async function fetchHostedRom(address, { entry, checksum, signal }) {
  const { rom, padded = rom } = await fetchRom(webAddress(address), entry, signal);
  // A link from the first release has the checksum of a Supercharger file as it is: padded, or without later loads.
  const firstLoads = loadsIn(rom).map((_, index) => rom.subarray(0, (index + 1) * LOAD_SIZE));
  const found = [rom, padded, ...firstLoads].find((image) => crc32(image) === checksum);
  if (found) return found.slice();
  throw new Error(`The file at ${new URL(address).host} has changed: it no longer matches this link's checksum.`);
}

/**
 * @param {string} address
 * @param {string | undefined} entry
 * @param {AbortSignal} [signal]
 */
export async function fetchRom(address, entry, signal) {
  const { bytes, name } = await download(address, { signal });
  return openRom(bytes, { name, entry });
}
