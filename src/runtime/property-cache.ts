import { PyObject } from "./object.ts";

const ABSENT: PropertyDescriptor = { value: undefined, writable: true, configurable: true };

/** After this many changes a key is left uncached, since a counter kept on a class would otherwise thrash. */
const MAX_CHANGES = 4;

/** Most caches stay empty, so they share these until they are first used. */
const NEVER_CACHED = new Map<string, number>();
const NONE_HELD = new Set<string>();

const cacheOf = new WeakMap<object, PropertyCache>();

export function isSlotKey(key: string): boolean {
  return key.startsWith("slot") || key.startsWith("op$");
}

export function isAttributeKey(key: string): boolean {
  return /^[gmsw]?\$/.test(key);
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
  private keys = NEVER_CACHED;
  /** The keys that are cached now. */
  private held = NONE_HELD;
  private readonly derived: PropertyCache[] = [];
  private dictCache: PropertyCache | undefined = undefined;

  constructor(holder: object) {
    this.holder = holder;
    if (!Object.hasOwn(holder, "type")) return;
    cacheOf.set(holder, this);
    for (let above = Object.getPrototypeOf(holder); above !== null; above = Object.getPrototypeOf(above)) {
      const ancestor = cacheOf.get(above);
      if (ancestor === undefined) continue;
      ancestor.derived.push(this);
      if (ancestor.keys.size > 0) this.hide(ancestor.keys.keys());
    }
  }

  /** The cache for instances that keep their attributes in a dict. They share the holder's slots, and nothing else. */
  get forDicts(): PropertyCache {
    if (this.dictCache === undefined) {
      this.dictCache = new PropertyCache(Object.create(this.holder));
      this.dictCache.hide([...this.keys.keys()].filter(isAttributeKey));
    }
    return this.dictCache;
  }

  isDirectlyBehind(object: PyObject): boolean {
    return Object.getPrototypeOf(object) === this.holder;
  }

  becomePrototypeOf(object: PyObject): void {
    Object.setPrototypeOf(object, this.holder);
  }

  set(key: string, value: unknown): void {
    this.define(key, { value, writable: true, configurable: true });
  }

  setGetter<Holder extends PyObject>(key: string, get: (this: Holder) => unknown): void {
    this.define(key, { get, configurable: true });
  }

  isWorthOffering(key: string): boolean {
    return (this.keys.get(key) ?? 0) < MAX_CHANGES;
  }

  /** Like `set`, for a fact that the slow path can do without. */
  offer(key: string, value: unknown): void {
    if (!this.held.has(key) && this.isWorthOffering(key)) this.set(key, value);
  }

  /** Tells whether the key now has accessors. */
  offerAccessors(key: string, { get, set }: Pick<PropertyDescriptor, "get" | "set">): boolean {
    if (!this.held.has(key) && this.isWorthOffering(key)) this.define(key, { get, set, configurable: true });
    return this.held.has(key);
  }

  forget(key: string): void {
    this.dictCache?.forget(key);
    if (!this.held.has(key)) return;
    this.held.delete(key);
    this.keys.set(key, (this.keys.get(key) ?? 0) + 1);
    this.reset(key);
  }

  /** Forgets every key that passes a test. */
  forgetWhere(test: (key: string) => boolean): void {
    this.dictCache?.forgetWhere(test);
    for (const key of this.held) if (test(key)) this.forget(key);
  }

  /** Stops the holder from inheriting these keys. */
  hide(keys: Iterable<string>): void {
    for (const key of keys) if (!Object.hasOwn(this.holder, key)) this.reset(key);
  }

  private define(key: string, descriptor: PropertyDescriptor): void {
    if (this.keys === NEVER_CACHED) {
      this.keys = new Map();
      this.held = new Set();
    }
    if (!this.keys.has(key)) {
      this.keys.set(key, 0);
      for (const cache of this.derived) cache.hide([key]);
      if (isAttributeKey(key)) this.dictCache?.hide([key]);
    }
    this.held.add(key);
    Object.defineProperty(this.holder, key, descriptor);
  }

  private reset(key: string): void {
    Object.defineProperty(this.holder, key, blank(key));
  }
}
