// Reports the wires' values to the console. Only changes are reported, so that what a script has set stands until the
// person works that control.

/**
 * @typedef {import("./wiring.js").Wire} Wire
 * @typedef {Wire & { control: string, value: number }} Output
 * @typedef {(control: string, value: number) => void} Report
 */

export class Outputs {
  /** @type {Output[]} */
  #outputs = [];

  /**
   * A control that stays keeps its value, so that it is released if it passes to a player who is not holding it.
   * @param {[control: string, wire: Wire | undefined][]} wires
   */
  connect(wires) {
    const values = new Map(this.#outputs.map(({ control, value }) => [control, value]));
    this.#outputs = wires.flatMap(([control, wire]) =>
      wire ? { ...wire, control, value: values.get(control) ?? (wire.kind === "position" ? NaN : 0) } : [],
    );
  }

  /** @param {Report} report */
  poll(report) {
    for (const output of this.#outputs) {
      const value = output.read();
      const isNews = output.kind === "steps" ? value !== 0 : value !== output.value && value >= 0;
      output.value = value;
      if (isNews) report(output.control, value);
    }
  }

  /** @param {Report} report */
  resend(report) {
    for (const { kind, control, value } of this.#outputs) if (kind !== "steps" && value >= 0) report(control, value);
  }
}
