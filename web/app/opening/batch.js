// Files that arrive together, of which some may belong to others: a game's properties, or its later loads.
import { mayBeCompanion, neighbourOf, withCompanions } from "../../machine/files/companions.js";
import { openRom, withTitle } from "../../machine/files/open.js";

const NO_GAME = "These are Stella's properties for a game that did not come with them. Open both files together.";

export class Batch {
  #neighbours;
  #occasion;
  #propertyFiles;
  /** @type {Map<File, string>} Those that are of no use by themselves, each with the words for that. */
  #dependents;
  /** @type {Set<string>} */
  #claimed = new Set();

  /** @param {File[]} gameFiles @param {File[]} propertyFiles */
  constructor(gameFiles, propertyFiles) {
    const bytesOf = async (/** @type {File} */ file) => new Uint8Array(await file.arrayBuffer());
    const companions = [...gameFiles, ...propertyFiles].filter(mayBeCompanion);
    this.#neighbours = companions.map((file) =>
      neighbourOf(
        file,
        () => openRom(file),
        () => bytesOf(file),
      ),
    );
    this.#occasion = { together: true, alone: gameFiles.length === 1 };
    this.#propertyFiles = propertyFiles;
    this.#dependents = new Map(propertyFiles.map((file) => [file, NO_GAME]));
  }

  /** Gives nothing for a later part of a game. @param {File} file */
  async gameIn(file) {
    const game = await openRom(file).catch((error) => {
      if (!error.loads) throw error;
      this.#dependents.set(file, error.message);
    });
    return game ? this.complete(game, file.name) : undefined;
  }

  /** @param {import("../../machine/files/open.js").RomFile} game @param {string} name Its file's. */
  async complete(game, name) {
    const whole = await withCompanions(game, name, this.#neighbours, this.#occasion);
    for (const companion of whole.companions ?? []) this.#claimed.add(companion);
    return withTitle(whole);
  }

  /** A zip has several games, and any properties may be for one that is yet to be chosen. */
  expectChoice() {
    this.#occasion.alone = false;
    for (const file of this.#propertyFiles) this.#dependents.delete(file);
  }

  /** The files that no game has taken, each with the words for that. */
  get unused() {
    return [...this.#dependents].filter(([{ name }]) => !this.#claimed.has(name));
  }
}
