// Memory that outlasts the power: the SaveKey, and a cartridge's flash. It is stored a page at a time, and only the pages
// that a game has written, so two tabs that share the one SaveKey keep each other's scores.
import { player } from "../page.js";
import { readAll } from "./database.js";
import { MEMORY_PAGE_SIZE } from "./records.js";

/** @typedef {Partial<Record<"savekey" | "cart", Uint8Array>>} Contents */

const PLACES = /** @type {const} */ (["savekey", "cart"]);

/** @returns {Contents} */
function contentsOfConsole() {
  const { left, right, cart } = player.storage();
  return { savekey: right ?? left, cart };
}

export class KeptMemory {
  /** @type {Map<string, { bytes: Uint8Array }>} The pages written since they were last stored, by key. */
  unsaved = new Map();
  /** @type {Map<string, Uint8Array>} */
  #pages = new Map();
  /** @type {Contents} */
  #seen = {};
  #prefixes;

  /**
   * @param {string} id
   * @param {boolean} shared A stranger's game has a SaveKey to itself.
   */
  constructor(id, shared) {
    this.#prefixes = { savekey: shared ? `memory/${id}/savekey/` : "memory/savekey/", cart: `memory/${id}/cart/` };
  }

  async fetch() {
    const entries = await Promise.all(Object.values(this.#prefixes).map(readAll));
    for (const [key, { bytes }] of entries.flat()) this.#pages.set(key, bytes);
  }

  /** Puts the stored pages into the console. They are newer than those of the state that it may have resumed from. */
  fill = (/** @type {string} */ place, /** @type {Uint8Array} */ memory) => {
    const contents = { [place === "cart" ? "cart" : "savekey"]: memory };
    this.#forEachPage(contents, (key, page) => page.set(this.#pages.get(key)?.subarray(0, page.length) ?? []));
  };

  /** A loaded state brings an old memory, or somebody else's. That is not the game writing, and must not be stored. */
  overlookChanges() {
    this.#seen = contentsOfConsole();
  }

  noteChanges() {
    const contents = contentsOfConsole();
    this.#forEachPage(contents, (key, page, place, start) => {
      const seen = this.#seen[place];
      if (!seen || page.every((byte, offset) => byte === seen[start + offset])) return;
      const bytes = page.slice();
      this.#pages.set(key, bytes);
      this.unsaved.set(key, { bytes });
    });
    this.#seen = contents;
  }

  /**
   * @param {Contents} contents
   * @param {(key: string, page: Uint8Array, place: keyof Contents, start: number) => void} look
   */
  #forEachPage(contents, look) {
    for (const place of PLACES) {
      const memory = contents[place];
      for (let start = 0; memory && start < memory.length; start += MEMORY_PAGE_SIZE) {
        const key = this.#prefixes[place] + start / MEMORY_PAGE_SIZE;
        look(key, memory.subarray(start, start + MEMORY_PAGE_SIZE), place, start);
      }
    }
  }
}
