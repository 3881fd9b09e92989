import assert from "node:assert/strict";
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { fromRoot, listFiles, ROOT } from "../../tools/build/files.js";
import { scratch } from "../support/cli.js";
import { BEACONS, BLUE, tag, useEmbeds } from "../support/embeds.js";
import { execute } from "../support/programs.js";
import { serve } from "../support/server.js";

const tool = (name) => join(ROOT, "node_modules/.bin", name);

const FILES = {
  "plain.html": `<!doctype html><script type="module" src="node_modules/woodgrain/dist/woodgrain.js"></script>${tag()}`,
  "headless.js": `
    import { readFileSync } from "node:fs";
    import { Machine } from "woodgrain/machine";
    const globals = Reflect.ownKeys(globalThis).length;
    await import("woodgrain");
    const added = Reflect.ownKeys(globalThis).length - globals;
    const machine = await Machine.create(readFileSync("blue.bin"));
    for (let frame = 0; frame < 5; frame++) machine.runFrame();
    console.log([added, machine.palette[machine.pixels[120 * 160]]].join(" "));`,
  "typed.ts": `
    import "woodgrain";
    import { Machine, type Info } from "woodgrain/machine";
    const player = document.createElement("woodgrain-player");
    const link: string = await player.shareLink({ replay: true });
    const info: Info = (await Machine.create(player.saveState(), { tv: "pal" })).info;
    player.addEventListener("error", (event) => console.log(event.message, link, info));
    // @ts-expect-error
    player.frame = 0;`,
};

/** A folder of the sources as they stand, committed or not. */
async function copySources(t) {
  const copy = scratch(t);
  const names = (await execute("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), copy.path(name));
  return copy;
}

/** A project of these files and the beacons, with the package installed in it from `source`. */
async function install(t, source, files) {
  const project = scratch(t, { ...BEACONS, "package.json": '{ "private": true, "type": "module" }', ...files });
  const run = (program, ...args) => execute(program, args, { cwd: project.folder });
  await run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return { ...project, run };
}

/** Runs `npm pack` in a fresh clone. To save time it is given the compiled C; the test of a git URL compiles that. */
async function packFreshClone(t) {
  const clone = await copySources(t);
  const built = [
    ...listFiles("build/wasm", /\.wasm$/),
    join(ROOT, "build/wasm/Makefile"),
    ...listFiles("build/terser"),
  ];
  for (const path of built) cpSync(path, clone.path(fromRoot(path)));
  const programs = scratch(t, { cmake: "#!/bin/sh\n" });
  chmodSync(programs.path("cmake"), 0o755);
  const env = { ...process.env, PATH: programs.folder + delimiter + process.env.PATH };
  const name = await execute("npm", ["pack", "--silent", "--prefer-offline"], { cwd: clone.folder, env });
  return clone.path(name.trim());
}

async function repository(t) {
  const { folder } = await copySources(t);
  const git = (...args) =>
    execute("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], { cwd: folder });
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]]) await git(...args);
  return `git+${pathToFileURL(folder)}`;
}

/** The links in a folder's manual that lead to no file. */
function brokenLinks(folder) {
  return listFiles(folder, /\.md$/).flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!\w+:)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(dirname(page), target)))
      .map(([, target]) => `${fromRoot(page, folder)}: ${target}`),
  );
}

describe("the npm package", () => {
  const site = useEmbeds();

  async function playEveryWay(t, { folder, run, read }) {
    assert.match(await run("node_modules/.bin/woodgrain", "info", "blue.bin"), /cart: +4K/);
    await run("node_modules/.bin/woodgrain", "pack", "blue.bin", "--out", "packed.html");
    assert.ok(read("packed.html").includes("data:application/wasm"));
    assert.equal(await run(process.execPath, "headless.js"), `0 ${BLUE}\n`);
    const server = await serve({ folder, base: "/app/" });
    t.after(server.close);
    const page = await site.visit(t, `${server.url}plain.html`);
    assert.equal(await page.evaluate(() => kit.hears().then(() => kit.background(kit.players()[0]))), BLUE);
  }

  test("packed in a fresh clone: it plays, has no dependencies, and has its types and its manual", async (t) => {
    const tarball = await packFreshClone(t);
    const project = await install(t, tarball, FILES);
    await playEveryWay(t, project);
    const { packages } = JSON.parse(project.read("package-lock.json"));
    assert.deepEqual(Object.keys(packages), ["", "node_modules/woodgrain"]);
    assert.deepEqual(brokenLinks(project.path("node_modules/woodgrain")), []);
    await project.run(tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
    await project.run(tool("publint"), "--strict", tarball);
    await project.run(tool("attw"), "--profile", "esm-only", "--no-definitely-typed", tarball);
  });

  test("from a git URL: it builds itself, and plays", async (t) => {
    await playEveryWay(t, await install(t, await repository(t), FILES));
  });
});
