import { openGame } from "./game.js";
import { printable } from "./messages.js";

/** @type {import("./commands.js").Action} */
export async function info(source, options, flags) {
  const { core, title, properties } = await openGame(source, options);
  const facts = { ...core.info, ...((properties?.title || !flags.json) && { title: printable(title) }) };
  const lines = Object.entries(facts).map(([name, value]) => `${`${name}:`.padEnd(6)} ${value}`);
  console.log(flags.json ? JSON.stringify(facts) : lines.join("\n"));
}
