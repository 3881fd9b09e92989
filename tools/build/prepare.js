// npm's hook before packing and installing from git, which both need dist/. `npm ci` only fetches the tools.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "./command.js";
import { ROOT } from "./files.js";

/** A fresh clone has none. The flags undo those of `npm pack --dry-run` and the like, which npm would hand down. */
function installTools() {
  const flags = ["--include=dev", "--no-dry-run", "--no-global", "--no-audit", "--no-fund"];
  console.error("Installing the build's tools with npm ci.");
  runCommand(process.execPath, [String(process.env.npm_execpath), "ci", ...flags]);
}

if (process.env.npm_command !== "ci") {
  if (!existsSync(join(ROOT, "node_modules/esbuild"))) installTools();
  await import("./build.js");
}
