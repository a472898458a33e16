/** The JavaScript properties that stand for one Python attribute name. The prefixes keep them clear of `length` and its like. */
export interface AttributeKeys {
  /** On an instance, its value. On a prototype, a class attribute, or a getter that runs no Python code and never raises. */
  readonly value: `$${string}`;
  /** On a prototype, the accessors of a property or the like. Compiled code notes its site before it tries this. */
  readonly computed: `g$${string}`;
  /** On a prototype, a function to call with the instance first. */
  readonly method: `m$${string}`;
  /** On a prototype, true when assignment is a plain store to `value`. On an instance, false once it is deleted. */
  readonly writable: `w$${string}`;
  /** On a prototype, true when assignment is a store to `computed`. */
  readonly settable: `s$${string}`;
  readonly hidden: `hidden$${string}`;
}

const interned = new Map<string, AttributeKeys>();

export function keysOf(name: string): AttributeKeys {
  let keys = interned.get(name);
  if (keys === undefined) {
    keys = {
      value: `$${name}`,
      computed: `g$${name}`,
      method: `m$${name}`,
      writable: `w$${name}`,
      settable: `s$${name}`,
      hidden: `hidden$${name}`,
    };
    interned.set(name, keys);
  }
  return keys;
}
