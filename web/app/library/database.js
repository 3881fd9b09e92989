// IndexedDB, as one sorted map of records. Each change is one transaction, so it happens whole or not at all. A record
// that is not there is undefined; one that could not be read is an error.
import { isLarge, readRecord, RECORD_VERSION } from "./records.js";

/**
 * @typedef {import("./records.js").Entry} Entry
 * @typedef {Record<string, any>} Fields
 * @typedef {(before: Fields | undefined) => Fields | null | undefined} Edit Null removes; undefined changes nothing.
 */

const STORE = "records";
/**
 * A request can go unanswered for ever: behind another tab's upgrade or transaction, or through known faults in Safari.
 * This is how many milliseconds of silence end an attempt. Writing also waits for the disk.
 */
const PATIENCE = { readonly: 4000, readwrite: 10_000 };
/** A browser keeps large values in files of their own. These errors say that such a file has gone for good. */
const FILE_LOST = /^(NotReadable|NotFound)Error$/;
/** Trying again does not help with these. */
const LASTING_FAILURES = new Map([
  ["QuotaExceededError", "This browser's storage is full."],
  ["VersionError", "A newer Woodgrain has used this library; reload the page to get it."],
]);

/** It fires `unreadable` on meeting a damaged record, and `close` when the browser or another tab ends its connection. */
export class Database extends EventTarget {
  #factory;
  /** @type {Promise<IDBDatabase> | undefined} */
  #connection;
  /** @type {Set<IDBTransaction>} */
  #open = new Set();
  #suspended = false;

  /** @param {() => IDBFactory} factory A browser may refuse even to give it. */
  constructor(factory) {
    super();
    this.#factory = factory;
  }

  /** A page that is left may be frozen with a transaction open, which would block every other page's. */
  suspend() {
    this.#suspended = true;
    this.#open.forEach(abort);
    this.#disconnect();
  }

  resume() {
    this.#suspended = false;
  }

  /**
   * The records whose keys start with the prefix, in order of key. Damaged ones are reported and left as they are.
   * @param {string} prefix
   */
  async readAll(prefix) {
    const entries = await this.#transact("readonly", async (store) => {
      const keys = await resultOf(store.getAllKeys(startingWith(prefix)));
      return Promise.all(keys.map(async (key) => [key, readRecord(key, await recordAt(store, String(key)))]));
    });
    const readable = entries.filter(([, fields]) => fields);
    if (readable.length < entries.length) this.dispatchEvent(new Event("unreadable"));
    return /** @type {Entry[]} */ (readable);
  }

  /**
   * Readable or not.
   * @param {string} prefix
   */
  async keysOf(prefix) {
    return (await this.#transact("readonly", (store) => resultOf(store.getAllKeys(startingWith(prefix))))).map(String);
  }

  /**
   * Changes records in the light of what they hold now, whichever tab wrote that. A damaged record that is in the way is
   * kept under another key.
   * @param {[key: string, edit: Edit][]} edits
   * @returns {Promise<string[]>} The keys that were written.
   */
  async update(edits) {
    return this.#transact("readwrite", async (store) => {
      const records = await Promise.all(edits.map(([key]) => recordAt(store, key)));
      const changes = edits.map(([key, edit], index) => {
        const before = readRecord(key, records[index]);
        return { key, damaged: before ? undefined : records[index], after: edit(before) };
      });
      const written = changes.filter(({ after }) => after);
      const puts = written.flatMap(({ key, damaged, after }) => [
        ...(damaged === undefined ? [] : [store.put(damaged, `unreadable/${Date.now()}/${key}`)]),
        store.put({ version: RECORD_VERSION, ...after }, key),
      ]);
      // WebKit has been seen to commit a transaction's deletions without its additions, when its page is leaving.
      await Promise.all(puts.map(resultOf));
      for (const { key, after } of changes) if (after === null) store.delete(key);
      return written.map(({ key }) => key);
    });
  }

  /**
   * Writes those of the entries that are not there yet.
   * @param {Entry[]} entries
   */
  addMissing(entries) {
    return this.update(entries.map(([key, fields]) => [key, (before) => (before ? undefined : fields)]));
  }

  /** @param {string[]} prefixes Keys, or the beginnings of keys. */
  remove(prefixes) {
    return this.#transact("readwrite", (store) => prefixes.forEach((prefix) => store.delete(startingWith(prefix))));
  }

  /**
   * A connection can go bad without a word, as Safari's do, so a failure is tried again on a new one.
   * @template Result
   * @param {keyof typeof PATIENCE} mode
   * @param {(store: IDBObjectStore) => Result} work It may await only this store's requests, or the transaction ends.
   */
  async #transact(mode, work) {
    const attempt = () => this.#attempt(mode, work);
    try {
      return await attempt().catch((error) => (LASTING_FAILURES.has(error?.name) ? Promise.reject(error) : attempt()));
    } catch (cause) {
      const known = LASTING_FAILURES.get(/** @type {Error} */ (cause)?.name);
      throw new Error(known ?? "This browser is not letting Woodgrain use storage.", { cause });
    }
  }

  /**
   * @template Result
   * @param {keyof typeof PATIENCE} mode
   * @param {(store: IDBObjectStore) => Result} work
   */
  async #attempt(mode, work) {
    const silence = watchdog(PATIENCE[mode]);
    let transaction;
    try {
      const database = await Promise.race([this.#connect(), silence.expired]);
      const begun = (transaction = database.transaction(STORE, mode, { durability: "strict" }));
      this.#open.add(begun);
      begun.addEventListener("success", silence.restart, true);
      const ended = new Promise((resolve, reject) => ((begun.oncomplete = resolve), (begun.onabort = reject)));
      return (
        await Promise.race([Promise.all([ended, (async () => work(begun.objectStore(STORE)))()]), silence.expired])
      )[1];
    } catch (cause) {
      if (transaction) abort(transaction);
      this.#disconnect();
      throw transaction?.error ?? cause;
    } finally {
      if (transaction) this.#open.delete(transaction);
      silence.stop();
    }
  }

  #connect() {
    if (this.#suspended) throw new Error("The page is being left.");
    if (this.#connection) return this.#connection;
    const request = this.#factory().open("woodgrain", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const connection = resultOf(request).then((database) => {
      // Make way for a later release's upgrade, or for the site's data to be cleared.
      database.onversionchange = database.onclose = () => {
        if (this.#connection === connection) this.#disconnect();
        this.dispatchEvent(new Event("close"));
      };
      if (this.#connection !== connection) database.close();
      return database;
    });
    return (this.#connection = connection);
  }

  /** The transactions that have begun still finish. */
  #disconnect() {
    this.#connection?.then(
      (database) => database.close(),
      () => {}, // whoever asked for it has been told
    );
    this.#connection = undefined;
  }
}

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * One request to a record, so that one whose file the browser has lost does not take the others with it.
 * @param {IDBObjectStore} store
 * @param {string} key
 */
function recordAt(store, key) {
  const request = store.get(key);
  const isLost = () => isLarge(key) && FILE_LOST.test(request.error?.name ?? "");
  request.addEventListener("error", (event) => isLost() && event.preventDefault());
  return resultOf(request).catch((error) => (isLost() ? undefined : Promise.reject(error)));
}

/** @param {IDBTransaction} transaction */
function abort(transaction) {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}

/** @param {string} prefix */
function startingWith(prefix) {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}

/** @param {number} milliseconds */
function watchdog(milliseconds) {
  /** @type {ReturnType<typeof setTimeout>} */
  let timer;
  let restart = () => {};
  const stop = () => clearTimeout(timer);
  /** @type {Promise<never>} */
  const expired = new Promise((_, reject) => {
    restart = () => (stop(), (timer = setTimeout(() => reject(new Error("No answer came.")), milliseconds)));
  });
  restart();
  return { expired, restart, stop };
}
