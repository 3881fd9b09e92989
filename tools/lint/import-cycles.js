// Refuses a cycle of imports, those made on demand included. A type named in a comment is no import.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import typescript from "typescript";
import { fromRoot, listFiles } from "../build/files.js";

/** @type {Set<string>} */
const finished = new Set();

/** @param {string} path */
function importsOf(path) {
  const { importedFiles } = typescript.preProcessFile(readFileSync(path, "utf8"));
  const own = importedFiles.map(({ fileName }) => fileName).filter((name) => /^\..*\.js$/.test(name));
  return own.map((name) => resolve(dirname(path), name));
}

/** @param {string} path @param {string[]} importers The way by which it was reached. */
function visit(path, importers) {
  if (importers.includes(path)) {
    const cycle = [...importers.slice(importers.indexOf(path)), path];
    console.error(`A cycle of imports: ${cycle.map((file) => fromRoot(file)).join(" → ")}`);
    process.exitCode = 1;
  } else if (!finished.has(path)) {
    for (const imported of importsOf(path)) visit(imported, [...importers, path]);
    finished.add(path);
  }
}

for (const path of ["web", "tools"].flatMap((folder) => listFiles(folder, /\.js$/))) visit(path, []);
