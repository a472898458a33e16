/** The JavaScript properties that stand for one Python attribute name. The prefixes keep them clear of `length` and its like. */
export interface AttributeKeys {
  /** On an instance, its value. On a prototype, a class attribute that needs no binding, or a property's getter. */
  readonly value: `$${string}`;
  /** On a prototype, a function to call with the instance first. */
  readonly method: `m$${string}`;
  /** On a prototype, true when assignment is a plain store to `value`. On an instance, false once it is deleted. */
  readonly writable: `w$${string}`;
  readonly hidden: `hidden$${string}`;
}

const interned = new Map<string, AttributeKeys>();

export function keysOf(name: string): AttributeKeys {
  let keys = interned.get(name);
  if (keys === undefined) {
    keys = { value: `$${name}`, method: `m$${name}`, writable: `w$${name}`, hidden: `hidden$${name}` };
    interned.set(name, keys);
  }
  return keys;
}
