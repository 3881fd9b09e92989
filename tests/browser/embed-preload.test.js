import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { BLUE, tag, useEmbeds } from "../support/embeds.js";

describe("the poster, and when a game is fetched", () => {
  const site = useEmbeds();
  const gameFiles = () => site.requests.filter((name) => /\.(bin|wasm)$|worklet/.test(name));

  test("twelve players with preload=none fetch nothing until one is played", async (t) => {
    const players = tag('preload="none" poster="icon-192.png" tv="ntsc" controls', "red.bin").repeat(11);
    const page = await site.open(t, tag('preload="none" poster="icon-192.png"') + players);
    const first = page.locator("woodgrain-player").first();
    await first.locator("[part=poster]").waitFor();
    await page.evaluate(() => ((kit.players()[1].left = "paddles"), kit.refreshes()));
    assert.deepEqual(gameFiles(), []);

    await first.getByRole("button", { name: "Play" }).click();
    assert.equal(await page.evaluate(() => kit.hears().then(() => kit.background(kit.players()[0]))), BLUE);
    await page.evaluate(() => kit.players()[0].pause());
    assert.equal(await first.locator("[part=poster]").isVisible(), false);
    assert.ok(!site.requests.includes("red.bin"));

    const outcome = await page.evaluate(async () => {
      const [, played, preloaded, changed] = kit.players();
      await played.play();
      preloaded.preload = "auto";
      await kit.next(preloaded, "load");
      await changed.load();
      changed.src = "blue.bin";
      await kit.refreshes();
      return [played.paused, played.info.left, preloaded.paused, changed.info];
    });
    assert.deepEqual(outcome, [false, "paddles", true, null]);
    assert.ok(await page.locator("[part=poster]").nth(2).isVisible());
  });

  test("loading=lazy waits until it is nearly in view; autoplay overrides preload; a broken poster gives way", async (t) => {
    const far = `<div style="height: 5000px"></div>${tag('loading="lazy" preload="none" autoplay', "red.bin")}`;
    const { page, player } = await site.openPlayer(t, 'poster="missing.png"', { rest: far });
    await page.locator("[part=poster]").first().waitFor({ state: "hidden" });
    assert.equal(await player.evaluate((player) => player.poster), "missing.png");
    assert.ok(!site.requests.includes("red.bin"));
    await page.evaluate(() => (kit.players()[1].scrollIntoView(), kit.runs(kit.players()[1])));
  });
});
