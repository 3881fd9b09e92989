// The console's sound is a staircase: a level that holds until it steps to another. This keeps the steps, and gives the
// level at any position with each step smoothed by a windowed sinc, so that nothing is left above the device's Nyquist
// frequency. The work goes with the number of steps, and a tone has few.

/** Samples that a step takes on each side when the device's rate is the higher. A lower rate takes more in proportion. */
const HALF_WIDTH = 12;
/** Entries to a sample in the table of a step's shape, which is interpolated. */
const PHASES = 64;
/** Where the response is half way down, as a share of the lower Nyquist frequency. */
const CUTOFF = 0.84;
/** A power of two: half a second of the busiest sound. */
const CAPACITY = 1 << 14;

export class BlepResampler {
  /** Samples written. Positions count in these, and only grow. */
  length = 0;
  #shape;
  /** A ring of steps, from `#oldest` up to `#next`: where each is, and the level after it. */
  #positions = new Float64Array(CAPACITY);
  #levels = new Int16Array(CAPACITY);
  #oldest = 0;
  #next = 0;
  /** The level before the oldest step, and that after the newest. */
  #settled = 0;
  #latest = 0;

  /** @param {number} ratio The console's rate over the device's. */
  constructor(ratio) {
    const stretch = Math.max(1, ratio);
    /** How many samples past a position `levelAt` looks. */
    this.reach = Math.ceil(HALF_WIDTH * stretch);
    this.#shape = shapeOfStep(this.reach, CUTOFF / stretch);
  }

  /** @param {Int16Array} samples */
  write(samples) {
    for (let i = 0; i < samples.length; i++) {
      if (samples[i] === this.#latest) continue;
      this.#positions[this.#next] = this.length + i;
      this.#levels[this.#next] = this.#latest = samples[i];
      this.#next = (this.#next + 1) % CAPACITY;
      if (this.#next === this.#oldest) this.#settleOldest();
    }
    this.length += samples.length;
  }

  /** @param {number} level Replaces all that has been written. */
  flatten(level) {
    this.#oldest = this.#next;
    this.#settled = this.#latest = level;
  }

  /** @param {number} position No earlier than the last time. */
  levelAt(position) {
    const { reach } = this;
    const positions = this.#positions;
    while (this.#oldest !== this.#next && positions[this.#oldest] <= position - reach) this.#settleOldest();
    let before = this.#settled;
    let level = before;
    for (let step = this.#oldest; step !== this.#next; step = (step + 1) % CAPACITY) {
      const progress = (position + reach - positions[step]) * PHASES;
      if (progress <= 0) break;
      const entry = progress | 0;
      const share = this.#shape[entry] + (progress - entry) * (this.#shape[entry + 1] - this.#shape[entry]);
      level += share * (this.#levels[step] - before);
      before = this.#levels[step];
    }
    return level;
  }

  #settleOldest() {
    this.#settled = this.#levels[this.#oldest];
    this.#oldest = (this.#oldest + 1) % CAPACITY;
  }
}

/**
 * The running sum of a windowed sinc, which goes from 0 to 1. It has a spare entry, in case a position rounds up.
 * @param {number} reach
 * @param {number} cutoff As a share of the console's Nyquist frequency.
 */
function shapeOfStep(reach, cutoff) {
  let sum = 0;
  const sums = Float32Array.from({ length: 2 * reach * PHASES + 2 }, (_, entry) => {
    const distance = (entry - 0.5) / PHASES - reach;
    return (sum += sinc(distance * cutoff) * blackman(distance / reach));
  });
  return sums.map((part) => part / sum);
}

/** @param {number} x Never 0, since the table samples between its entries. */
const sinc = (x) => Math.sin(Math.PI * x) / (Math.PI * x);

/** @param {number} x From -1 to 1. */
const blackman = (x) => 0.42 + 0.5 * Math.cos(Math.PI * x) + 0.08 * Math.cos(2 * Math.PI * x);
