// `woodgrain play`: the page, served on this computer.
import { makeLink } from "../../web/link/link.js";
import { SWITCH_OPTIONS } from "../../web/machine/vocabulary.js";
import { wholeNumber } from "./arguments.js";
import { namesLink, openGame } from "./game.js";
import { printable, printError } from "./messages.js";
import { send, startServer } from "./server.js";
import { rebuilds, versionOf } from "./watch.js";

/**
 * @typedef {import("../../web/machine/core.js").Options} Options
 * @typedef {import("./game.js").Game} Game
 * @typedef {import("./server.js").Routes} Routes
 */

/** Serves a game's image, already unpacked, and gives the query that opens it. @param {Routes} routes @param {Game} game */
function offerRom(routes, { rom, options, properties }) {
  const { name = "", entry, swapPaddles, ...overrides } = options;
  routes.set(`rom/${name}`, (response) => send(response, "", rom));
  const query = { rom: `rom/${encodeURIComponent(name)}`, ...overrides, [SWITCH_OPTIONS.swapPaddles]: swapPaddles };
  const given = Object.entries({ ...query, title: properties?.title }).filter(([, value]) => value !== undefined);
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`
    .replace("%2F", "/")
    .replaceAll("+", "%20");
}

/** Pages listen at `watch` for server-sent events. Gives the function that tells them to reload. @param {Routes} routes */
function offerEvents(routes) {
  /** @type {Set<import("./server.js").Response>} */
  const pages = new Set();
  routes.set("watch", (response) => {
    response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" }).flushHeaders();
    pages.add(response.on("close", () => pages.delete(response)));
  });
  return () => pages.forEach((page) => page.write("data: reload\n\n"));
}

/** A build that is no ROM is reported, and the last good one plays on. */
async function watchRom(
  /** @type {string} */ path,
  /** @type {string} */ version,
  /** @type {Options} */ options,
  /** @type {Routes} */ routes,
) {
  const reloadPages = offerEvents(routes);
  const changes = rebuilds(path, version);
  while (await changes.next()) {
    const game = await openGame(path, options).catch((error) => printError(error.message));
    if (!game) continue;
    offerRom(routes, game);
    reloadPages();
    console.log(`Reloaded ${printable(path)} (${game.rom.length} bytes, ${game.core.info.cart}).`);
  }
}

/** @type {import("./commands.js").Action} */
export async function play(source, options, flags) {
  if (flags.watch && (!source || namesLink(source))) throw new Error("--watch needs a ROM's file to watch.");
  const port = flags.port === undefined ? undefined : wholeNumber(flags, "port", 0xffff);
  const version = await versionOf(source);
  const game = source ? await openGame(source, options) : undefined;
  /** @type {Routes} */
  const routes = new Map();
  const site = await startServer(routes, port);
  const linked = game && namesLink(source) && (await makeLink({ ...game, base: site, hosted: undefined }));
  const address = linked || site + (game ? offerRom(routes, game) : "");
  console.log(`Woodgrain is at ${address}${flags.watch ? "&watch" : ""}\nPress Ctrl+C to stop.`);
  if (flags.watch) await watchRom(source, version, options, routes);
}
