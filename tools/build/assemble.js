// 6502 programs, through dasm.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { runCommand } from "./command.js";
import { listFiles, ROOT } from "./files.js";

const GAMES = join(ROOT, "web/games");
const INCLUDES = [`-I${join(GAMES, "include")}`, `-I${GAMES}`];

/**
 * Includes are looked for beside the source, and then in web/games/include and web/games.
 * @param {string} source An absolute path.
 * @param {Record<string, string | number>} [symbols] Values to define.
 * @param {number} [format] dasm's number for it; 3 is a plain image.
 */
export function assembleFile(source, symbols = {}, format = 3) {
  const scratch = mkdtempSync(join(tmpdir(), "woodgrain-dasm-"));
  const image = join(scratch, "rom.bin");
  const definitions = Object.entries(symbols).map(([name, value]) => `-D${name}=${value}`);
  try {
    runCommand("dasm", [basename(source), `-f${format}`, ...INCLUDES, `-o${image}`, ...definitions], dirname(source));
    return new Uint8Array(readFileSync(image));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** @returns {import("./files.js").Files} games/NAME.bin for each web/games/NAME.asm. */
export function assembleGames() {
  const sources = listFiles(GAMES, /\.asm$/).filter((source) => dirname(source) === GAMES);
  return new Map(sources.map((source) => [`games/${basename(source, ".asm")}.bin`, assembleFile(source)]));
}
