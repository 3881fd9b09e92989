// Programs assembled with their listing and symbols.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { ROOT } from "../../tools/build/files.js";

const GAMES = join(ROOT, "web/games");

/** `source` is a path from the project's root, or an absolute one. `labels` has each symbol's value. */
export function assembleListed(source, defined = {}) {
  const folder = mkdtempSync(join(tmpdir(), "woodgrain-listed-"));
  const path = source.startsWith("/") ? source : join(ROOT, source);
  const outputs = Object.entries({ o: "game.bin", l: "game.lst", s: "game.sym" });
  const flags = [
    ...outputs.map(([flag, name]) => `-${flag}${join(folder, name)}`),
    ...Object.entries(defined).map(([name, value]) => `-D${name}=${value}`),
  ];
  try {
    execFileSync("dasm", [basename(path), "-f3", `-I${GAMES}/include`, `-I${GAMES}`, ...flags], { cwd: dirname(path) });
    const [rom, ...files] = outputs.map(([, name]) => ({ name, contents: readFileSync(join(folder, name)) }));
    const symbols = [...String(files[1].contents).matchAll(/^(\w+) +([\da-f]{4})/gm)];
    const labels = Object.fromEntries(symbols.map(([, name, value]) => [name, parseInt(value, 16)]));
    return { rom: new Uint8Array(rom.contents), files, labels };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** tests/roms/faults.asm, with the fault of that name. */
export function faulty(fault = "NONE") {
  const [, number] = new RegExp(`^${fault} = (\\d+)`, "m").exec(
    readFileSync(join(ROOT, "tests/roms/faults.asm"), "utf8"),
  );
  return assembleListed("tests/roms/faults.asm", { FAULT: number });
}

/** tests/fixtures/ca65/sample.s, with the debug file and the image that cc65 2.18 made of it. */
export function ca65Sample() {
  const rom = new Uint8Array(4096);
  rom.set(Buffer.from("a9008580a2038502cad0fbe6804c04f0", "hex"));
  rom.set([0x00, 0xf0, 0x00, 0xf0], 0xffc);
  const read = (name) => ({ name, contents: readFileSync(join(ROOT, "tests/fixtures/ca65", name)) });
  return { rom, files: ["sample.dbg", "sample.s"].map(read) };
}

/** The game, with one piece of text in one of its files replaced. */
export function fireflyJarWith(file, right, wrong) {
  const folder = mkdtempSync(join(tmpdir(), "woodgrain-slip-"));
  try {
    cpSync(GAMES, folder, { recursive: true });
    writeFileSync(
      join(folder, file),
      readFileSync(join(folder, file), "utf8").replace(right, () => wrong),
    );
    return assembleListed(join(folder, "firefly-jar.asm"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
