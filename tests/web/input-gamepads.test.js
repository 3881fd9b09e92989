import assert from "node:assert/strict";
import { test } from "node:test";
import { connectedPads, pressedButtons } from "../../web/player/input/pad-layout.js";
import { gamepad, rig } from "../support/input.js";

function setNavigator(value) {
  Object.defineProperty(globalThis, "navigator", { value, configurable: true });
}

/** `read(...pads)` runs a frame with those pads connected. */
function padRig(ports) {
  const input = rig(ports);
  input.read = (...pads) => {
    setNavigator({ getGamepads: () => pads });
    return input.frame();
  };
  return input;
}

function buttonsOf(options) {
  const bits = pressedButtons(gamepad({ mapping: "", buttonCount: 12, ...options }));
  return [...Array(32).keys()].filter((button) => (bits >> button) & 1);
}

const [UP, DOWN, LEFT, RIGHT] = [12, 13, 14, 15];

test("a missing or forbidden Gamepad API means no pads", () => {
  setNavigator({});
  assert.deepEqual(connectedPads(), []);
  setNavigator({ getGamepads: () => assert.fail("Access is disallowed by permissions policy") });
  assert.deepEqual(connectedPads(), []);
});

test("a hat on axis 9 gives eight directions, and none at rest", () => {
  const hat = (value) => buttonsOf({ axisCount: 10, moved: { 9: value } });
  const clockwise = [[UP], [UP, RIGHT], [RIGHT], [DOWN, RIGHT], [DOWN], [DOWN, LEFT], [LEFT], [UP, LEFT]];
  assert.deepEqual([-1, -0.714, -0.429, -0.143, 0.143, 0.429, 0.714, 1].map(hat), clockwise);
  assert.deepEqual([0, 1.286, 3.286, -1.286].flatMap(hat), []);
});

test("axes 6 and 7 are a d-pad only without the standard mapping", () => {
  const pad = { axisCount: 8, moved: { 6: 1, 7: -1 } };
  assert.deepEqual(buttonsOf(pad), [UP, RIGHT]);
  assert.deepEqual(buttonsOf({ ...pad, mapping: "standard" }), []);
});

test("Back and Start of an Xbox pad under Linux's driver are found", () => {
  assert.deepEqual(buttonsOf({ axisCount: 8, buttonCount: 11, pressed: [6, 7] }), [8, 9]);
});

test("the stick closes a joystick's switches, but not by drifting", () => {
  const input = padRig();
  assert.deepEqual(input.read(gamepad({ moved: { 0: 0.3 } })), {});
  assert.equal(input.activity, 0);
  assert.deepEqual(input.read(gamepad({ moved: { 0: -0.7, 1: 0.7 } })), { "left.left": 1, "left.down": 1 });
  assert.equal(input.activity, 1);
});

test("the further the stick leans, the faster a knob turns", () => {
  const turned = (lean) => padRig({ left: "paddles" }).read(gamepad({ moved: { 0: lean } }))["left.knob"];
  assert.equal(turned(0.15), undefined);
  assert.ok(0.5 < turned(0.5) && turned(0.5) < turned(1));
});

test("a pad keeps its player when another leaves, and a newcomer takes the free place", () => {
  const { read } = padRig();
  const [firing, up] = [gamepad({ pressed: [0] }), gamepad({ pressed: [UP] })];
  assert.deepEqual(read(null, firing, up), { "left.fire": 1, "right.up": 1 });
  assert.deepEqual(read(null, null, up), { "left.fire": 0 });
  assert.deepEqual(read(null, null, up, firing), { "left.fire": 1 });
});

test("a combination gives its command in place of the button's own action", () => {
  const { read, commands } = padRig();
  read(gamepad({ pressed: [6] }));
  assert.deepEqual(read(gamepad({ pressed: [6, 2] })), {});
  assert.deepEqual(read(gamepad({ pressed: [2] })), {});
  read(gamepad());
  assert.deepEqual(commands, ["save down", "save up"]);
});

test("the button that closed a dialog does not reach the game", () => {
  const { read, gamepads } = padRig();
  gamepads.release(true);
  assert.deepEqual(read(gamepad({ pressed: [0] })), {});
  read(gamepad());
  assert.deepEqual(read(gamepad({ pressed: [0] })), { "left.fire": 1 });
});
