// Each fault raises its own warning at its own instruction, and sound programs raise none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { listFiles } from "../../tools/build/files.js";
import { Debugger } from "../../web/debugger/debugger.js";
import { faulty } from "../support/listing.js";
import { noise } from "../support/noise.js";

const FAULTS = {
  LATE_LINE: ["lines", /263 lines.*misses its line by 5 cycles/],
  LONG_FRAME: ["lines", /263 lines, where NTSC has 262/],
  SHORT_VSYNC: ["vsync", /2 lines/],
  UNSET_RAM: ["unset", /spare \(\$86\)/],
  UNSET_DECIMAL: ["unset", /decimal/],
  FORGOTTEN_HASH: ["open-bus", /lda #\$1E/],
  WRITE_PORT: ["write-port", /INC/],
  STACK_OVER_VARIABLE: ["stack", /lives/],
  STORE_OVER_STACK: ["stack", /return address/],
  LATE_WAIT: ["timer", /ran out/],
  JAM: ["jam", /\$02/],
};

async function warningsOf({ rom, files }, options) {
  const machine = await Debugger.create(rom, { cart: "4KSC", ...options });
  machine.loadListing(files);
  machine.run(40);
  return machine.warnings;
}

test("idioms that only look like faults raise nothing", async () => assert.deepEqual(await warningsOf(faulty()), []));

for (const [fault, [kind, message]] of Object.entries(FAULTS)) {
  test(`${fault} is a warning of the kind ${kind}`, async () => {
    const program = faulty(fault);
    const warnings = await warningsOf(program);
    assert.deepEqual(
      warnings.map(({ kind, address }) => [kind, address]),
      [[kind, program.labels.Fault]],
    );
    assert.match(warnings[0].message, message);
  });
}

test("an odd count is said to lose PAL's colour", async () => {
  assert.match((await warningsOf(faulty("LONG_FRAME"), { tv: "pal60" }))[0].message, /colour/);
});

const CONTROLS = ["left.fire", "left.left", "left.right", "left.up", "left.down", "left.fire2"];

for (const path of listFiles("dist/games", /\.bin$/)) {
  test(`${path.split("/").pop()} raises nothing in play`, async () => {
    const machine = await Debugger.create(readFileSync(path));
    for (const [turn, byte] of noise(40).entries()) {
      machine.input(
        turn === 2 || turn === 3 ? "reset" : CONTROLS[byte % CONTROLS.length],
        turn === 2 || (turn > 3 && byte > 99),
      );
      machine.run(10);
    }
    assert.deepEqual(machine.warnings, []);
  });
}
