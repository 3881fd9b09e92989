// The input logic without a page, and gamepads made to order.
import { DEFAULT_BINDINGS } from "../../web/player/input/bindings.js";
import { Gamepads } from "../../web/player/input/gamepads.js";
import { InputState } from "../../web/player/input/input-state.js";
import { Outputs } from "../../web/player/input/outputs.js";
import { seatPlayers, wire } from "../../web/player/input/wiring.js";

/** `frame()` runs one frame's poll and returns what it reported. */
export function rig(ports) {
  const commands = [];
  const inputState = new InputState(
    (command, pressed) => commands.push(`${command} ${pressed ? "down" : "up"}`),
    () => result.activity++,
  );
  const outputs = new Outputs();
  const gamepads = new Gamepads(
    inputState,
    () => DEFAULT_BINDINGS.buttons,
    () => {},
  );
  const collect = (method) => {
    const reported = {};
    outputs[method]((control, value) => (reported[control] = value));
    return reported;
  };
  const plug = ({ paddlesSwapped, ...plugged }) => {
    const seats = seatPlayers({ left: "joystick", right: "joystick", ...plugged }, inputState.players);
    outputs.connect(seats.flatMap((seat) => wire(seat, paddlesSwapped)));
  };
  const frame = () => {
    gamepads.read();
    const reported = collect("poll");
    inputState.endFrame();
    return reported;
  };
  const result = { inputState, gamepads, commands, activity: 0, plug, frame, resend: () => collect("resend") };
  plug(ports ?? {});
  return result;
}

/** What `navigator.getGamepads` gives for a pad with the `pressed` buttons down and the `moved` axes off centre. */
export function gamepad({ pressed = [], moved = {}, mapping = "standard", buttonCount = 17, axisCount = 4 } = {}) {
  const buttons = Array.from({ length: buttonCount }, (_, index) => ({ pressed: pressed.includes(index) }));
  const axes = Array.from({ length: axisCount }, (_, index) => moved[index] ?? 0);
  return { connected: true, mapping, buttons, axes };
}
