// Plays a run again on a console of its own, as pictures on a canvas and sound at a video's rate.
import { WIDTH } from "../../machine/core.js";
import { nextTask } from "../../link/next-task.js";
import { Phosphor } from "../../player/picture/phosphor.js";
import { Session } from "../../player/session.js";
import { SoundTrack } from "./sound-track.js";

/**
 * @typedef {object} Clip
 * @property {Uint8Array} rom
 * @property {import("../../machine/core.js").Options} options Those that the run was played with.
 * @property {Omit<import("../../player/time/timeline.js").Run, "checksum">} run
 * @property {number} frames How much of the run's end to keep.
 * @property {{ width: number, height: number }} size
 *
 * @typedef {object} Frame
 * @property {number} time In seconds from the start of the clip.
 * @property {number} duration
 * @property {Float32Array<ArrayBuffer>} sound
 * @property {number} progress From 0 to 1.
 */

const BLOCK_HEIGHT = 3;
const MOST_BLACK_FRAMES = 120;
/** Work stops for the page after about this long, in milliseconds. */
const SLICE_TIME = 25;

/**
 * Whole blocks close to the shape of the console's pixels, and an even height, which H.264 needs.
 * @param {Pick<import("../../machine/core.js").Core, "height" | "pixelAspect">} core
 */
export function videoSize({ height, pixelAspect }) {
  return { width: WIDTH * Math.round(BLOCK_HEIGHT * pixelAspect), height: 2 * Math.ceil((height * BLOCK_HEIGHT) / 2) };
}

export class Rerun {
  #clip;
  #signal;
  /** The frame, a pixel to each of the console's. */
  #small = newContext();
  #large = newContext();
  #phosphor = new Phosphor();
  #image = new ImageData(WIDTH, 1);
  #pixels = new Uint32Array(0);
  canvas = this.#large.canvas;

  /**
   * @param {Clip} clip
   * @param {AbortSignal} signal
   */
  constructor(clip, signal) {
    this.#clip = clip;
    this.#signal = signal;
    Object.assign(this.canvas, clip.size);
    this.#large.imageSmoothingEnabled = false;
  }

  /** @returns {AsyncGenerator<Frame>} */
  async *frames() {
    const { rom, options, run, frames } = this.#clip;
    const session = await Session.create(rom, options);
    const { core } = session;
    const track = new SoundTrack(core.sampleRate);
    session.watch({ ...run, checksum: 0 });
    this.#phosphor.clear();
    for (let left = run.frames, time = 0, sliceEnd = 0; left--;) {
      if (performance.now() > sliceEnd) sliceEnd = (await this.#rest()) + SLICE_TIME;
      session.runFrame();
      this.#phosphor.take(core);
      // A chat program shows a video's first frame in its place, so a console that has just come on is given time.
      const isWarmingUp = !time && left > 0 && core.frame < MOST_BLACK_FRAMES && !core.screen.some(Boolean);
      if (left >= frames || isWarmingUp) continue;
      const duration = core.sampleCount / core.sampleRate;
      const sound = track.convert(core.samples.subarray(0, core.sampleCount));
      yield { time, duration, sound, progress: 1 - left / frames };
      time += duration;
    }
  }

  /** Puts the last frame on the canvas. */
  paint() {
    const { height } = this.#phosphor;
    if (this.#image.height !== height || !this.#pixels.length) {
      this.#image = new ImageData(WIDTH, height);
      this.#pixels = new Uint32Array(this.#image.data.buffer);
      Object.assign(this.#small.canvas, { width: WIDTH, height });
    }
    this.#phosphor.paint(this.#pixels);
    this.#small.putImageData(this.#image, 0, 0);
    this.#large.drawImage(this.#small.canvas, 0, 0, this.canvas.width, this.canvas.height);
  }

  async #rest() {
    await nextTask();
    this.#signal.throwIfAborted();
    return performance.now();
  }
}

function newContext() {
  return /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d", { alpha: false }));
}
