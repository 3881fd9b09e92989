// The light gun's sight, which shows where the keys, a stick or the pointer have aimed it.
import { part } from "./parts.js";

export class Sight {
  element = part("div", "sight");
  #x = NaN;
  #y = NaN;
  #surroundings;
  #player;

  /**
   * @param {import("./overlay.js").Surroundings} surroundings
   * @param {import("../input-state.js").Player} player
   */
  constructor(surroundings, player) {
    this.#surroundings = surroundings;
    this.#player = player;
    this.element.hidden = true;
  }

  /** Costs nothing while the aim is still. */
  follow() {
    const { x, y } = this.#player;
    if (Object.is(x.position, this.#x) && Object.is(y.position, this.#y)) return;
    [this.#x, this.#y] = [x.position, y.position];
    this.element.hidden = false;
    this.place();
  }

  place() {
    const picture = this.#surroundings.pictureBox();
    const layer = this.#surroundings.layer.getBoundingClientRect();
    const [across, down] = [this.#x, this.#y].map((aim) => (Number.isNaN(aim) ? 0.5 : aim));
    this.element.style.left = `${picture.left - layer.left + across * picture.width}px`;
    this.element.style.top = `${picture.top - layer.top + down * picture.height}px`;
  }
}
