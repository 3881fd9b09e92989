// Opens a link on the command line, where nobody can be asked for a ROM that it leaves out.
import { readFile } from "node:fs/promises";
import { openLink } from "../../web/link/link.js";

/**
 * @param {string} link
 * @param {(() => Promise<Uint8Array>) | undefined} readGivenRom Reads the file that `--rom` names.
 */
export function openLinkedGame(link, readGivenRom) {
  return openLink(link, {
    readSiteFile: (path) => readFile(new URL(path, import.meta.url)),
    async askForRom({ title, md5, reason, matches }) {
      const wanted = `${title} (MD5 ${md5})`;
      if (!readGivenRom) throw new Error(`${reason} Add --rom with the file of ${wanted}.`);
      const rom = await readGivenRom();
      if (!matches(rom)) throw new Error(`The file given with --rom is not this link's game, ${wanted}.`);
      return rom;
    },
  });
}
