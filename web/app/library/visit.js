// One stretch of play with one game, and what the library keeps of it: the game, its overrides, the place where it was
// left, and what it wrote to a SaveKey or to its own flash.
import { currentGame, element, player } from "../page.js";
import { update, write } from "./database.js";
import { gameRecord, newSaveKey, overridesIn } from "./records.js";
import { coverOf, pngOf } from "./thumbnail.js";

/** @typedef {import("./records.js").Entry} Entry */

/** Making a PNG takes a good part of a frame, so in the midst of play most saves keep the picture of the one before. */
const ROUTINE_SAVES_TO_A_PICTURE = 10;

export class Visit {
  id = currentGame().info.md5;
  /** @type {Set<string>} The places that this visit has gone on from, which its next save replaces. No other tab's do. */
  outgrown = new Set();
  /** Whether anybody is there. */
  attended;
  #memory;
  #game = currentGame();
  #options = currentGame().options;
  #record;
  #isShelved = false;
  #isNew;
  /** @type {number | undefined} */
  #savedFrame = element.frame;
  #isRewinding = false;
  /** @type {Uint8Array | undefined} */
  #thumbnail;
  #routineSaves = 0;

  /** @param {import("./recollection.js").Recollection} recollection */
  constructor({ occasion, memory, stored, resume }) {
    this.attended = !occasion.unasked;
    this.#memory = memory;
    this.#isNew = !stored;
    const { link, options } = this.#game;
    this.#record = gameRecord({ ...stored, ...this.#game, options: link ? options : stored?.options });
    this.#record.shared ||= Boolean(link);
    if (resume && this.#game.resumed) this.outgrown.add(resume[0]);
    memory.overlookChanges();
  }

  /** Puts the game in the library, unless that has been done. */
  async shelve() {
    if (this.#isShelved) return;
    const { id } = this;
    const last = this.#game.link ? undefined : { game: id };
    const thumbnail = this.#isNew && !element.frame ? coverOf(player.stillImage()) : pngOf(player.thumbnail());
    const cover = { played: Date.now(), thumbnail };
    await update([
      [`game/${id}`, () => this.#record],
      [`rom/${id}`, () => ({ rom: this.#game.rom })],
      [`cover/${id}`, (before) => (before ? { ...before, played: cover.played } : cover)],
      ["last", () => (this.attended ? last : undefined)],
    ]);
    this.#isShelved = true;
  }

  /** Everything is gathered before the first `await`, since the tab may be closing or another game starting. */
  async save({ routine = false } = {}) {
    if (this.#isRewinding) return;
    this.#memory.noteChanges();
    const pages = [...this.#memory.unsaved];
    const place = this.attended && element.frame !== this.#savedFrame ? this.#recordPlace(routine) : undefined;
    if (!place && !pages.length) return;
    const outgrown = place ? [...this.outgrown] : [];
    if (place) this.outgrown.add(place[0][0]);
    await Promise.all([write([...pages, ...(place ?? [])], outgrown), this.shelve()]).catch((error) => {
      this.#savedFrame = undefined; // so that it is tried again, even if the game stands still
      throw error;
    });
    for (const key of outgrown) this.outgrown.delete(key);
    for (const [key, page] of pages) if (this.#memory.unsaved.get(key) === page) this.#memory.unsaved.delete(key);
  }

  beforeJump() {
    if (!this.#isRewinding) this.#memory.noteChanges();
  }

  afterJump() {
    this.#savedFrame = undefined;
    this.#memory.overlookChanges();
  }

  followPlayer() {
    if (player.rewinding !== this.#isRewinding) {
      if (player.rewinding) this.beforeJump();
      else this.afterJump();
      this.#isRewinding = player.rewinding;
    }
    return this.#noteChoices();
  }

  /** Follows a change of overrides. Only what was changed here is written, so another tab's other choices stand. */
  async #noteChoices() {
    const { options } = currentGame();
    if (options === this.#options) return;
    this.#options = options;
    const choices = { options: overridesIn(options), paddlesSwapped: Boolean(options.swapPaddles) };
    Object.assign(this.#record, choices);
    await update([[`game/${this.id}`, (before) => ({ ...(before ?? this.#record), ...choices })]]);
  }

  /**
   * @param {boolean} routine
   * @returns {Entry[]}
   */
  #recordPlace(routine) {
    this.#savedFrame = element.frame;
    if (!routine || !this.#thumbnail || ++this.#routineSaves % ROUTINE_SAVES_TO_A_PICTURE === 0) {
      this.#thumbnail = pngOf(player.thumbnail());
    }
    const thumbnail = this.#thumbnail;
    /** @type {Entry[]} */
    const entries = [[newSaveKey("resume", this.id), { state: element.saveState(), thumbnail }]];
    if (player.powered) entries.push([`cover/${this.id}`, { played: Date.now(), thumbnail }]);
    return entries;
  }
}
