import { readFile, writeFile } from "node:fs/promises";
import { packedPage } from "../../web/pack/page.js";
import { required } from "./arguments.js";
import { openGame } from "./game.js";
import { aboutFile } from "./messages.js";
import { checkOutputs } from "./output.js";

/** @type {import("./commands.js").Action} */
export async function pack(source, options, flags) {
  const out = required(flags, "out");
  checkOutputs([out], [source]);
  const game = await openGame(source, options);
  const script = await readFile(new URL("./woodgrain-standalone.js", import.meta.url), "utf8");
  await aboutFile(out, () => writeFile(out, packedPage(script, { ...game, title: flags.title ?? game.title })));
}
