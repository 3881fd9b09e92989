/** Runs in a page, and changes its built-ins in the ways that Prototype 1.6 and 1.7 and MooTools 1.2 to 1.5 do. */
export function installOldLibraries() {
  const { slice, map, filter, find, some, every } = Array.prototype;
  Array.from = (items) => (items?.length === undefined ? [] : slice.call(items));
  for (const [name, method] of Object.entries({ map, filter, find, some, every })) {
    Array.prototype[name] = function (callback, context) {
      return method.call(this, (item, index) => callback.call(context, item, index));
    };
  }
  Object.assign(Array.prototype, {
    entries() {
      return slice.call(this);
    },
    reduce() {
      return this.length > 1 ? this : this[0];
    },
    toJSON() {
      return `[${this.join(", ")}]`;
    },
  });
  Object.values = (object) => {
    const values = [];
    for (const name in object) values.push(object[name]);
    return values;
  };
  Date.now = () => new Date();
  for (const name of ["Event", "Request"]) window[name] = function () {};
}
