// ROMs for tests, from dasm source.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assembleFile } from "../../tools/build/assemble.js";
import { ROOT } from "../../tools/build/files.js";

/** The image of tests/roms/NAME.asm, with any `symbols` defined, and in dasm's `format` if one is given. */
export function assemble(name, symbols, format) {
  return assembleFile(join(ROOT, "tests/roms", `${name}.asm`), symbols, format);
}

/** The image of a program given as text. */
export function assembleSource(text, symbols) {
  const folder = mkdtempSync(join(tmpdir(), "woodgrain-source-"));
  try {
    writeFileSync(join(folder, "program.asm"), text);
    return assembleFile(join(folder, "program.asm"), symbols);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
