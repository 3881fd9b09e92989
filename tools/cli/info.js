import { openGame } from "./game.js";

/** @type {import("./commands.js").Action} */
export async function info(source, options, flags) {
  const { core } = await openGame(source, options);
  const lines = Object.entries(core.info).map(([name, value]) => `${`${name}:`.padEnd(6)} ${value}`);
  console.log(flags.json ? JSON.stringify(core.info) : lines.join("\n"));
}
