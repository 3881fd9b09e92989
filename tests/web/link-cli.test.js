import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DIST } from "../../tools/build/files.js";
import { commandLine } from "../support/cli.js";
import { assemble } from "../support/roms.js";
import { serve } from "../support/server.js";

test("the command line makes a link without its ROM, and opens it only with the right file", async (t) => {
  const [game, other] = [1, 2].map((ID) => assemble("page-probe", { ID }));
  const cli = commandLine(t, { "Probe (PAL60).bin": game, "copy.bin": game, "other.bin": other });
  const link = (await cli.succeeds("link", "Probe (PAL60).bin", "--base", "https://example.org/", "--no-rom")).trim();
  await cli.fails(/Add --rom with the file of Probe \(MD5 [0-9a-f]{32}\)/, "info", link);
  await cli.fails(/is not this link's game/, "info", link, "--rom", "other.bin");
  assert.match(await cli.succeeds("info", link, "--rom", "copy.bin"), /pal60/);
});

test("the command line opens a link to one of our games without the network", async (t) => {
  const host = await serve();
  t.after(host.close);
  const cli = commandLine(t, { "game.bin": readFileSync(join(DIST, "games/firefly-jar.bin")) });
  const link = (await cli.succeeds("link", "game.bin", "--base", host.url)).trim();
  assert.ok(link.length < 120);
  assert.equal(await cli.succeeds("info", link), await cli.succeeds("info", "game.bin"));
  assert.deepEqual(host.requests, []);
});
