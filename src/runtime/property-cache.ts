import { PyObject } from "./object.ts";

const ABSENT: PropertyDescriptor = { value: undefined, writable: true, configurable: true };

/** After this many changes a key is left uncached, since a counter kept on a class would otherwise thrash. */
const MAX_CHANGES = 4;

const cacheOf = new WeakMap<object, PropertyCache>();

export function isSlotKey(key: string): boolean {
  return key.startsWith("slot") || key.startsWith("op$");
}

/** What a bare object has under a key: nothing, or the getter that fills a slot. */
function blank(key: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(PyObject.prototype, key) ?? ABSENT;
}

/**
 * The facts cached on one prototype, or on one class object.
 *
 * A subclass of `list` has the prototype of exact lists in its chain, yet may override anything. So whatever is
 * cached on a prototype is hidden on those that derive from it, until they work out their own answer.
 */
export class PropertyCache {
  private readonly holder: object;
  /** Each key that was ever cached, and how often it was dropped. */
  private readonly keys = new Map<string, number>();
  /** The keys that are cached now. */
  private readonly held = new Set<string>();
  private readonly derived: PropertyCache[] = [];
  private withoutAttributes: object | undefined = undefined;

  constructor(holder: object) {
    this.holder = holder;
    if (!Object.hasOwn(holder, "type")) return;
    cacheOf.set(holder, this);
    for (let above = Object.getPrototypeOf(holder); above !== null; above = Object.getPrototypeOf(above)) {
      const ancestor = cacheOf.get(above);
      if (ancestor === undefined) continue;
      ancestor.derived.push(this);
      this.hide(ancestor.keys.keys());
    }
  }

  /** A prototype with the holder's slots but none of its cached attributes. */
  get prototypeWithoutAttributes(): object {
    if (this.withoutAttributes !== undefined) return this.withoutAttributes;
    const prototype: object = Object.create(this.holder);
    this.withoutAttributes = prototype;
    for (const key of this.keys.keys()) this.hideAttribute(key);
    return prototype;
  }

  set(key: string, value: unknown): void {
    this.define(key, { value, writable: true, configurable: true });
  }

  /** Like `set`, for a fact that the slow path can do without. */
  offer(key: string, value: unknown): void {
    if ((this.keys.get(key) ?? 0) < MAX_CHANGES) this.set(key, value);
  }

  setGetter<Holder extends PyObject>(key: string, get: (this: Holder) => unknown): void {
    this.define(key, { get, configurable: true });
  }

  forget(key: string): void {
    const changes = this.keys.get(key);
    if (changes === undefined || !this.held.delete(key)) return;
    this.keys.set(key, changes + 1);
    this.reset(key);
  }

  /** Forgets every key that passes a test. */
  forgetWhere(test: (key: string) => boolean): void {
    for (const key of this.keys.keys()) if (test(key)) this.forget(key);
  }

  /** Stops the holder from inheriting these keys. */
  hide(keys: Iterable<string>): void {
    for (const key of keys) if (!Object.hasOwn(this.holder, key)) this.reset(key);
  }

  private hideAttribute(key: string): void {
    if (this.withoutAttributes !== undefined && !isSlotKey(key))
      Object.defineProperty(this.withoutAttributes, key, ABSENT);
  }

  private define(key: string, descriptor: PropertyDescriptor): void {
    if (!this.keys.has(key)) {
      this.keys.set(key, 0);
      for (const cache of this.derived) cache.hide([key]);
      this.hideAttribute(key);
    }
    this.held.add(key);
    Object.defineProperty(this.holder, key, descriptor);
  }

  private reset(key: string): void {
    Object.defineProperty(this.holder, key, blank(key));
  }
}
