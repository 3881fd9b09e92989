import { makeLink } from "../../web/link/link.js";
import { required } from "./arguments.js";
import { openGame } from "./game.js";

/** @type {import("./commands.js").Action} */
export async function link(source, options, flags) {
  const base = required(flags, "base");
  const game = await openGame(source, options);
  const withRom = flags["no-rom"] === "true" ? false : undefined;
  console.log(await makeLink({ ...game, base, title: flags.title ?? game.title, hosted: flags.hosted, withRom }));
}
