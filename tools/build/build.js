// Writes dist/, which is both the static site and the npm package.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { assembleGames } from "./assemble.js";
import { checkBudget } from "./budget.js";
import { buildElement } from "./element.js";
import { APP_FOLDER, DIST, fromRoot, listFiles, mergeFiles, PLAYER_FOLDER, updateFile } from "./files.js";
import { buildPackage } from "./package.js";
import { referencesIn, resolveReferences } from "./references.js";
import { buildPages, buildServiceWorker, buildWorkers, readStaticFiles } from "./site.js";
import { buildStandalone, STANDALONE } from "./standalone.js";
import { buildWasm } from "./wasm.js";

/** @typedef {import("./files.js").Files} Files */

/** @param {Files} files */
function writeDist(files) {
  for (const path of listFiles(DIST)) if (!files.has(fromRoot(path, DIST))) rmSync(path);
  for (const [name, contents] of files) updateFile(join(DIST, name), contents);
  chmodSync(join(DIST, "cli.js"), 0o755);
}

/**
 * A wasm module or a worker goes in the embedders' folder only if the element may ask for it.
 * @param {Files} assets
 * @param {Files} element
 * @returns {Files}
 */
function placeAssets(assets, element) {
  const needed = new Set([...element.values()].flatMap(referencesIn));
  for (const name of needed) if (name.endsWith(".js")) referencesIn(assets.get(name) ?? "").forEach(needed.add, needed);
  return new Map([...assets].map(([name, bytes]) => [(needed.has(name) ? PLAYER_FOLDER : APP_FOLDER) + name, bytes]));
}

/** A link may name one of these without holding it, so the embedders' folder has them too. @returns {Files} */
function buildGames() {
  const games = assembleGames();
  return mergeFiles(games, new Map([...games].map(([path, rom]) => [PLAYER_FOLDER + path, rom])));
}

async function buildAll() {
  const assets = mergeFiles(buildWasm(), await buildWorkers());
  const [element, pages, standalone, forNpm] = await Promise.all([
    buildElement(),
    buildPages(),
    buildStandalone(assets),
    buildPackage(assets),
  ]);
  const placed = placeAssets(assets, element);
  const resolve = (/** @type {Files} */ files) => resolveReferences(files, [...placed.keys(), STANDALONE]);
  const site = resolve(mergeFiles(placed, element, pages, standalone, buildGames(), readStaticFiles()));
  writeDist(mergeFiles(site, await buildServiceWorker(site), resolve(forNpm)));
  console.log(checkBudget(site));
}

await buildAll().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
