// Decides when to measure what a game uses of its paddles, and does it a little at a time between the game's own frames.
import { findRange } from "./experiment.js";

/**
 * @typedef {import("../seats.js").Seat} Seat
 * @typedef {import("./fit.js").Finding} Finding
 */

const [MILLISECONDS_OF_WORK, MILLISECONDS_OF_REST] = [2, 4];

/** @param {Finding} finding */
const extent = ({ knobs }) => Math.max(...knobs) - Math.min(...knobs);

/** A moment in which the bat is hemmed in, or hidden, must not cost the player any of it. @type {(found: Finding, known: Finding) => boolean} */
const isBetter = (found, known) => (found.isBat === known.isBat ? extent(found) > 0.9 * extent(known) : found.isBat);

export class Calibration {
  /** @type {Map<Seat, Finding | undefined>} The seats that have been measured, or are about to be. */
  #findings = new Map();
  /** @type {Set<Seat>} */
  #due = new Set();
  /** @type {Set<Seat>} Those that may be in another variation of the game than they were measured in. */
  #stale = new Set();
  #lastPress = { console: 0, fire: 0 };
  #fires = 0;
  #isBusy = false;
  #surroundings;
  #seats;

  /** @param {import("../devices.js").Surroundings} surroundings It serves until the seats change. */
  constructor(surroundings) {
    this.#surroundings = surroundings;
    this.#seats = surroundings.devices.seats;
    this.update();
  }

  /** Once a frame. The first knob is measured at once, and any other when it is first turned. */
  update() {
    if (this.#isOver) return;
    const { players } = this.#surroundings.inputState;
    for (const seat of this.#seats) {
      const isWanted =
        seat.controller === "paddles" && (!this.#findings.size || players[seat.player - 1].x.position >= 0);
      if (!isWanted || this.#findings.has(seat)) continue;
      this.#findings.set(seat, undefined);
      this.#due.add(seat);
    }
    if (this.#mayHaveMovedOn()) for (const seat of this.#findings.keys()) this.#due.add(seat);
    if (this.#due.size && !this.#isBusy) this.#measureAll();
  }

  get #isOver() {
    return this.#surroundings.signal.aborted || this.#surroundings.devices.seats !== this.#seats;
  }

  /** Select and Reset may bring another bat. So may fire, in a menu, but less likely with each press. */
  #mayHaveMovedOn() {
    const order = (/** @type {string} */ action) => this.#surroundings.inputState.button(action).order;
    const [before, now] = [this.#lastPress, { console: order("select") + order("reset"), fire: order("1.fire") }];
    this.#lastPress = now;
    if (now.console === before.console) return now.fire !== before.fire && Number.isInteger(Math.log2(++this.#fires));
    this.#fires = 0;
    this.#stale = new Set(this.#findings.keys());
    return true;
  }

  async #measureAll() {
    this.#isBusy = true;
    for (const seat of this.#due) {
      this.#due.delete(seat);
      const isStale = this.#stale.delete(seat);
      // A cartridge that fails out of sight leaves the range as it was. If it fails in play, that is reported there.
      const found = await this.#measure(seat).catch(() => undefined);
      if (this.#isOver) return;
      const known = this.#findings.get(seat);
      if (!found || (known && !(isStale && found.isBat) && !isBetter(found, known))) continue;
      this.#findings.set(seat, found);
      this.#surroundings.inputState.players[seat.player - 1].knobRange = found;
    }
    this.#isBusy = false;
  }

  /** @param {Seat} seat */
  async #measure(seat) {
    const work = findRange(await this.#surroundings.copyConsole(), seat);
    while (!this.#isOver) {
      for (const end = performance.now() + MILLISECONDS_OF_WORK; performance.now() < end;) {
        const step = work.next();
        if (step.done) return step.value;
      }
      await new Promise((resume) => setTimeout(resume, MILLISECONDS_OF_REST));
    }
  }
}
