// Everything behind one <woodgrain-player>. This file wires the parts together, and knows whether the game should run.
// It fires `change` when anything that a control might show has changed, `unload` before one game gives way to another,
// `beforeloadstate` and `loadstate`, `activity` when a person works a controller, and `command` (see commands.js).
import { bytesOf } from "../machine/bytes.js";
import { Commands } from "./commands.js";
import { Fullscreen } from "./fullscreen.js";
import { InputRouter } from "./input/router.js";
import { Loader } from "./loader.js";
import { Screen } from "./picture/screen.js";
import { Playback } from "./playback.js";
import { Presence } from "./presence.js";
import { Speaker } from "./sound/speaker.js";
import { View } from "./ui/view.js";

/** @typedef {import("./loading.js").Loaded} Loaded */

export class Player extends EventTarget {
  /** @type {import("./source.js").Game | undefined} */
  game;
  /** @type {import("./session.js").Session | undefined} */
  session;
  /** @type {import("./loading.js").Recall | undefined} Asked what is known of each game before it starts, links aside. */
  recall;
  /** Leaves the showing of errors to whoever listens for them. */
  quiet = false;
  /** Shows each frame one early, by running on with the controls as they are and then going back. */
  runAhead = false;
  #paused = true;
  #powered = true;
  /** Whether it was playing when it left the page, and so plays on if it comes back. */
  #interrupted = false;

  /** @param {import("./element.js").WoodgrainPlayer} element */
  constructor(element) {
    super();
    const changed = () => this.changed();
    this.element = element;
    /** @type {Loader} */
    this.loader = new Loader(this);
    /** @type {Playback} */
    this.playback = new Playback(this);
    /** @type {Commands} */
    this.commands = new Commands(this);
    /** @type {View} */
    this.view = new View(this);
    this.inputs = new InputRouter(changed);
    this.speaker = new Speaker(changed);
    this.screen = new Screen(this.view.pictureArea);
    this.fullscreen = new Fullscreen(element, this.view.root, changed);
    this.presence = new Presence(this.view.root, { connected: (signal) => this.#connect(signal), changed });
  }

  /** The session, for what cannot be done without one. */
  get loaded() {
    if (!this.session) throw new Error("No game is loaded.");
    return this.session;
  }

  get paused() {
    return this.#paused;
  }

  get powered() {
    return this.#powered;
  }

  set powered(on) {
    if (on === this.#powered || !this.session) return;
    this.#powered = on;
    if (on) this.session.restart();
    this.#setPaused(!on);
    this.#jumped();
  }

  get rewinding() {
    return this.playback.held === "rewind";
  }

  set rewinding(on) {
    this.playback.hold("rewind", on);
  }

  get fastForwarding() {
    return this.playback.held === "fastForward";
  }

  set fastForwarding(on) {
    this.playback.hold("fastForward", on);
  }

  get devices() {
    return /** @type {import("./input/devices.js").Devices} */ (this.inputs.devices);
  }

  get switches() {
    return this.session?.switches ?? { color: true };
  }

  get games() {
    return this.session?.core.games ?? 1;
  }

  get recordedFrames() {
    return this.session?.timeline.recordedFrames ?? 0;
  }

  get replay() {
    const { replay, timeline } = this.session ?? {};
    return replay && timeline && { frame: timeline.position, frames: replay.frames, verdict: replay.verdict };
  }

  storage() {
    return this.session?.storage ?? {};
  }

  thumbnail() {
    return this.screen.copy(320, 240);
  }

  /**
   * @param {import("./source.js").Source} source
   * @param {import("./loading.js").OpenOptions} [request]
   */
  open(source, request = {}) {
    return this.loader.open(source, request);
  }

  /** @param {import("../machine/core.js").Options} options The overrides, in place of those there were. */
  configure(options) {
    return this.loader.configure(() => options);
  }

  async play() {
    this.loader.autoplay = true;
    if (this.loader.pending) await this.loader.settled();
    if (!this.loader.autoplay) return; // paused meanwhile
    if (this.loaded.replayEnded) this.takeOver();
    this.powered = true;
    this.#setPaused(false);
  }

  pause() {
    this.loader.autoplay = this.#interrupted = false;
    this.#setPaused(true);
  }

  restart() {
    this.session?.restart();
    this.#powered = true;
    this.#jumped();
  }

  /** Ends a replay where it stands, and leaves the game to the viewer. */
  takeOver() {
    if (!this.session?.replay) return;
    this.session.replay = undefined;
    this.inputs.resync();
    this.changed();
  }

  /**
   * @param {string} control
   * @param {number | boolean} value
   */
  input(control, value) {
    if (!this.session) return;
    this.inputs.script(this.session.timeline, String(control).toLowerCase(), Number(value));
    this.takeOver();
  }

  /** @param {Uint8Array | ArrayBuffer} state */
  loadState(state) {
    this.dispatchEvent(new Event("beforeloadstate"));
    this.loaded.loadState(bytesOf(state));
    this.dispatchEvent(new Event("loadstate"));
    this.#powered = true;
    this.#jumped();
  }

  /** @param {string} text A passing message over the picture. */
  notify(text) {
    this.view.notify(text);
  }

  /** @param {unknown} error */
  fail(error) {
    const message = error instanceof Error ? error.message : String(error);
    if (!this.quiet) this.view.notify(message, true);
    this.changed();
    this.element.dispatchEvent(new ErrorEvent("error", { message, error }));
  }

  /**
   * Puts one game in place of another.
   * @param {Loaded | undefined} loaded
   * @param {boolean} play
   */
  adopt(loaded, play) {
    if (this.session) this.dispatchEvent(new Event("unload"));
    this.#powered = true;
    this.#interrupted = false;
    const wasPaused = this.#paused;
    const paused = (this.#paused = !play || loaded?.game.link === "moment");
    this.inputs.reset();
    this.view.startGame(loaded);
    if (loaded?.game.link === "moment") loaded.session.replay = undefined;
    this.changeConsole(loaded);
    if (loaded) this.element.dispatchEvent(new Event("load"));
    if (paused === this.#paused && !(paused && wasPaused)) this.#announce();
  }

  /** @param {Loaded | undefined} loaded */
  changeConsole(loaded) {
    this.game = loaded?.game;
    this.session = loaded?.session;
    this.#jumped();
  }

  /** Brings the clock, the sound, the devices and the controls into line with the state of things. */
  changed() {
    const { session, playback } = this;
    const able = session && this.#powered && this.presence.visible;
    playback.motion = able ? (playback.held ?? (this.#paused ? undefined : "play")) : undefined;
    this.speaker.active = playback.motion === "play";
    if (session) this.devices?.plug({ ...session.core.info, swap: Boolean(this.game?.options.swap) });
    if (this.speaker.ready) this.devices?.allowOverlay();
    this.view.update();
    this.dispatchEvent(new Event("change"));
  }

  /** The game is not where the last frame left it. */
  #jumped() {
    this.inputs.resync();
    this.speaker.cut();
    this.changed();
    this.playback.showStill();
  }

  /** @param {boolean} paused */
  #setPaused(paused) {
    if (paused === this.#paused) return;
    this.#paused = paused;
    this.changed();
    this.#announce();
  }

  #announce() {
    this.element.dispatchEvent(new Event(this.#paused ? "pause" : "play"));
  }

  /** @param {AbortSignal} signal Aborts when the element leaves the page. */
  #connect(signal) {
    const { commands, screen, view } = this;
    const callbacks = { pictureBox: () => screen.box, onCommand: commands.obey, onActivity: commands.noteActivity };
    this.inputs.connect({ host: this.element, layer: view.inputLayer, ...callbacks }, signal);
    for (const part of [screen, this.speaker, this.fullscreen, view]) part.connect(signal);
    signal.addEventListener("abort", () => this.#disconnect());
    if (this.#interrupted && this.session) this.#setPaused(false);
    this.changed();
  }

  #disconnect() {
    this.#interrupted = !this.#paused;
    this.playback.held = undefined;
    this.#setPaused(true);
    this.changed();
  }
}
