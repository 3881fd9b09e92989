// Kinds `lines` and `vsync`: a frame of the wrong length, and a pulse too short to lock on to.
import { RIOT, TIA } from "../cells.js";
import { lineOf } from "../trace.js";

/** @typedef {import("../trace.js").Trace} Trace @typedef {import("./checker.js").Place} Place */

const PULSE_LINES = 3;
/** The first frames after power-on are let off, and so is a wait of this many for the first. */
const [SETTLING_PULSES, SETTLING_FRAMES] = [5, 30];
const ON = 0x02;

export class SyncCheck {
  #context;
  #pulses = 0;
  #silentFrames = 0;
  #isUnderWay;
  /** Lines before this frame. */
  #lines = 0;
  /** @type {number | undefined} The lines on which the last pulse began and ended. */
  #began;
  /** @type {number | undefined} */
  #ended;
  /** The last WSYNC: its cell, and the line that it ended. */
  #lastWait = { cell: -1, line: 0 };
  /** @type {Map<number, number>} For a WSYNC after another, the fewest lines that there have been between them. */
  #gaps = new Map();
  /** @type {Place | undefined} The first WSYNC since the pulse that has come later than it does at other times. */
  #late;

  /** @param {import("./checker.js").Context} context @param {number} frame */
  constructor(context, frame) {
    this.#context = context;
    this.#isUnderWay = frame > SETTLING_PULSES;
  }

  get hasSettled() {
    return this.#isUnderWay || this.#pulses >= SETTLING_PULSES || this.#silentFrames >= SETTLING_FRAMES;
  }

  /** @param {Trace} trace */
  check(trace) {
    const [{ accesses, count }, pulses] = [trace, this.#pulses];
    for (let step = 0; step < count; step++) {
      const last = trace.firstAccess(step + 1) - 1;
      if (!trace.cycles(step)) return;
      const cell = accesses.cell(last);
      if (cell === TIA.VSYNC)
        this.#sync(trace, step, accesses.value(last) & ON, this.#lines + lineOf(accesses.beam(last)));
      else if (cell === TIA.WSYNC) this.#wait(trace, step);
      else if (cell === RIOT.INTIM || cell === RIOT.TIMINT) this.#lastWait.cell = -1;
    }
    this.#lines += trace.lines;
    this.#silentFrames = this.#pulses > pulses ? 0 : this.#silentFrames + 1;
    if (this.#silentFrames !== SETTLING_FRAMES) return;
    const message = `There has been no VSYNC pulse for ${SETTLING_FRAMES} frames, so the picture would roll.`;
    this.#context.warn("vsync", trace.place(count - 1), message, "none");
    this.#context.warn("lines", trace.place(count - 1), `A frame has more than ${trace.lines} lines.`, "endless");
  }

  /** @param {Trace} trace @param {number} step */
  #wait(trace, step) {
    const [before, cell, line] = [this.#lastWait, trace.cell(step), this.#lines + lineOf(trace.beam(step + 1))];
    this.#lastWait = { cell, line };
    if (before.cell < 0) return;
    const [pair, gap] = [before.cell * 2 ** 21 + cell, line - before.line];
    const least = this.#gaps.get(pair);
    if (least === undefined || gap < least) this.#gaps.set(pair, gap);
    else if (gap > least) this.#late ??= trace.place(step);
  }

  /** @param {Trace} trace @param {number} step @param {number} isOn @param {number} line */
  #sync(trace, step, isOn, line) {
    if (isOn) this.#began ??= line;
    if (isOn || this.#began === undefined) return;
    const place = trace.place(step);
    if (this.hasSettled) this.#checkPulse(place, line - this.#began);
    if (this.hasSettled && this.#ended !== undefined) this.#checkLength(place, line - this.#ended);
    this.#pulses++;
    [this.#began, this.#ended, this.#late] = [undefined, line, undefined];
  }

  /** @param {Place} place @param {number} lines */
  #checkPulse(place, lines) {
    if (lines >= PULSE_LINES) return;
    const length = ["less than a line", "1 line", "2 lines"][lines];
    this.#context.warn("vsync", place, `VSYNC is on for ${length}, and a television needs ${PULSE_LINES}.`);
  }

  /** @param {Place} place @param {number} lines */
  #checkLength(place, lines) {
    const { tv } = this.#context.core.info;
    const standard = /^(pal|secam|ntsc50)$/.test(tv) ? 312 : 262;
    if (lines === standard) return;
    const late = lines > standard ? this.#late : undefined;
    const words = [
      `The frame has ${lines} lines, where ${tv.toUpperCase()} has ${standard}.`,
      tv.startsWith("pal") && lines % 2 ? " An odd number loses PAL's colour." : "",
      late ? ` This WSYNC, on line ${late.line}, comes later than at other times.` : "",
    ];
    this.#context.warn("lines", late ?? place, words.join(""), late ? `late ${late.offset}` : lines);
  }
}
