// The light gun's sight, which shows where the keys, a stick or the pointer have aimed it.
import { part } from "./parts.js";

export class Sight {
  element = part("div", "sight");
  #x = NaN;
  #y = NaN;
  #surroundings;
  #player;

  /**
   * @param {import("../devices.js").Surroundings} surroundings
   * @param {import("../seats.js").Seat} seat
   */
  constructor(surroundings, seat) {
    this.#surroundings = surroundings;
    this.#player = surroundings.inputState.players[seat.player - 1];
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

  /** In parts of the layer, which a page may have scaled. */
  place() {
    const picture = this.#surroundings.pictureBox();
    const layer = this.#surroundings.layer.getBoundingClientRect();
    const [across, down] = [this.#x, this.#y].map((aim) => (Number.isNaN(aim) ? 0.5 : aim));
    this.element.style.left = `${(100 * (picture.left - layer.left + across * picture.width)) / layer.width}%`;
    this.element.style.top = `${(100 * (picture.top - layer.top + down * picture.height)) / layer.height}%`;
  }
}
