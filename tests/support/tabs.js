// Tabs that share a library, in Node: the page's own saving, over a fake IndexedDB that can be made to fail, with a
// stand-in for the player whose states and memories say what was done to them.
import * as fake from "fake-indexeddb";
import { webcrypto } from "node:crypto";
import { PNG } from "pngjs";
import { Database } from "../../web/app/library/database.js";
import { Journal } from "../../web/app/library/journal.js";
import { Outbox } from "../../web/app/library/outbox.js";
import { Saver } from "../../web/app/library/saver.js";

globalThis.IDBKeyRange = fake.IDBKeyRange;
globalThis.crypto ??= webcrypto;

export const THUMBNAIL = new Uint8Array(PNG.sync.write(new PNG({ width: 1, height: 1 })));
export const encode = (value) => new TextEncoder().encode(JSON.stringify(value));
export const decode = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

/** Asked before each call to storage, with its name, whether that call fails. */
let fails = () => false;

export function failWhen(test) {
  fails = test;
}

/** A request fails as Safari's do: it is accepted, and then its transaction aborts. */
for (const name of ["get", "getAllKeys", "put", "delete"]) {
  const original = fake.IDBObjectStore.prototype[name];
  fake.IDBObjectStore.prototype[name] = function (...args) {
    const request = original.apply(this, args);
    if (fails(name)) this.transaction.abort();
    return request;
  };
}

function refusing(target, name) {
  const original = target[name];
  target[name] = function (...args) {
    if (fails(name)) throw new DOMException("", "UnknownError");
    return original.apply(this, args);
  };
}

refusing(fake.IDBFactory.prototype, "open");
refusing(fake.IDBDatabase.prototype, "transaction");

export class Profile {
  indexedDB = new fake.IDBFactory();
  items = new Map();
  localStorage = Object.defineProperty(
    {
      key: (index) => [...this.items.keys()][index],
      getItem: (name) => this.items.get(name) ?? null,
      setItem: (name, text) => this.items.set(name, text),
      removeItem: (name) => fails("removeItem") || this.items.delete(name),
    },
    "length",
    { get: () => this.items.size },
  );

  constructor() {
    refusing(this.localStorage, "setItem");
  }
}

class Player extends EventTarget {
  powered = true;
  /** Every move that has led here. */
  moves = [];
  memory = {};

  get frame() {
    return this.moves.length;
  }

  saveState() {
    return encode(this.moves);
  }

  storage() {
    return { right: this.memory.right.slice(), cart: this.memory.cart.slice() };
  }

  refillStorage() {
    for (const [place, memory] of Object.entries(this.memory)) this.game.saved.fillStorage?.(place, memory);
  }

  jump(change) {
    this.dispatchEvent(new Event("beforejump"));
    change();
    this.dispatchEvent(new Event("jump"));
  }
}

export class Tab {
  player = new Player();

  constructor(profile) {
    const pictures = { thumbnail: () => THUMBNAIL, cover: () => THUMBNAIL };
    this.database = new Database(() => profile.indexedDB);
    this.outbox = new Outbox(this.database, new Journal(() => profile.localStorage));
    this.saver = new Saver(this.database, { player: this.player, pictures, outbox: this.outbox });
  }

  /** As the loader does it. `meanwhile` is what the game before does while this one is loading. */
  async open(game, origin = {}, meanwhile = () => {}) {
    const { player, saver } = this;
    const saved = await saver.findSaved(game, origin);
    meanwhile();
    player.dispatchEvent(new Event("unload"));
    player.game = { ...game, saved, options: { ...saved.options }, resumed: Boolean(saved.state) };
    player.moves = saved.state ? decode(saved.state) : [];
    player.memory = { right: new Uint8Array(128), cart: new Uint8Array(64) };
    player.refillStorage();
    await saver.begin(saved);
    return saved;
  }

  choose(options) {
    const { player } = this;
    player.jump(() => (player.game = { ...player.game, options: { ...player.game.options, ...options } }));
  }
}
