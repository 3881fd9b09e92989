import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { DIST } from "../../tools/build/files.js";
import { addressPreview } from "../../tools/build/site.js";

const page = readFileSync(join(DIST, "index.html"), "utf8");
const property = (html, name) => new RegExp(`property="og:${name}" content="([^"]+)"`).exec(html)?.[1];

test("the page has a preview, whose picture is the size that it says", () => {
  assert.ok(property(page, "title") && property(page, "description"));
  const { width, height } = PNG.sync.read(readFileSync(join(DIST, property(page, "image").replace(/.*\//, ""))));
  assert.deepEqual([width, height].map(String), [property(page, "image:width"), property(page, "image:height")]);
});

test("a host's address makes the picture's absolute", () => {
  const source = '<meta property="og:image" content="preview.png" />';
  for (const site of ["https://example.org/play", "https://example.org/play/"]) {
    assert.equal(property(addressPreview(source, site), "image"), "https://example.org/play/preview.png");
  }
  assert.equal(addressPreview(source, ""), source);
  assert.throws(() => addressPreview(source, "example.org"), /WOODGRAIN_SITE_URL/);
});
