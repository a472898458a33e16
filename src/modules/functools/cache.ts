import { wordValue } from "../../builtins/iteration/sequences.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { isTrue, toSize } from "../../runtime/conversions.ts";
import { fastSlots, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { hashHigh, hashItems } from "../../runtime/hash.ts";
import { type Keywords, NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { callee, isCallable, MethodLike, PyMethod } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, type PyTuple, typeOf } from "../../runtime/values.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";
import { OrderedTable } from "../collections/ordered-table.ts";

/** The arguments of a call, hashed once. */
class CallKey extends PyObject {
  readonly hash: number;

  constructor(readonly items: readonly Value[]) {
    super();
    this.hash = hashItems(items);
  }
}
const CallKeyType = nativeType("_cache_key", CallKey, { module: "functools", isFinal: true });

export const callKeySlots = fastSlots(CallKeyType, {
  slotHash() {
    hashHigh[0] = 0;
    return this.hash;
  },
  op$eq(other) {
    const { items } = this;
    if (!(other instanceof CallKey) || items.length !== other.items.length) return false;
    for (let i = 0; i < items.length; i++) if (!sameOrEqual(items[i], other.items[i])) return false;
    return true;
  },
});

/** Parts the positional arguments in a key from the names of the others. */
const KEYWORD_MARK = new CallKey([]);

class CachedFunction extends MethodLike {
  hits = 0;
  misses = 0;
  /** The results, if there is no limit to their number. */
  readonly unbounded = new PyDict();
  /** Otherwise the results, with the least recently used first. */
  readonly recent = new OrderedTable();

  constructor(
    private readonly target: PyObject,
    readonly capacity: number | undefined,
    private readonly isTyped: boolean,
    readonly infoType: Value,
  ) {
    super();
  }

  override get(instance: Value | undefined): Value {
    return instance === undefined ? this : new PyMethod(this, instance);
  }

  override call(...args: Value[]): Value {
    const key = this.keyFor(args, NO_KEYWORDS);
    return this.recall(key) ?? this.remember(key, this.target.call(...args));
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    const key = this.keyFor(args, keywords);
    return this.recall(key) ?? this.remember(key, this.target.callWith(args.slice(), keywords));
  }

  private keyFor(args: readonly Value[], keywords: Keywords): Value {
    if (this.capacity === 0) return None;
    if (keywords.length > 0 || this.isTyped) {
      return new CallKey([...args, KEYWORD_MARK, ...keywords, ...(this.isTyped ? args.map(typeOf) : [])]);
    }
    const isOwnKey = args.length === 1 && typeof args[0] !== "object" && typeof args[0] !== "boolean";
    return isOwnKey ? args[0] : new CallKey(args);
  }

  private recall(key: Value): Value | undefined {
    const result = this.capacity === undefined ? this.unbounded.get(key) : this.recallRecent(key);
    if (result === undefined) this.misses++;
    else this.hits++;
    return result;
  }

  private recallRecent(key: Value): Value | undefined {
    const link = this.recent.find(key);
    if (link !== undefined) this.recent.move(link, true);
    return link?.value;
  }

  private remember(key: Value, result: Value): Value {
    const { capacity, recent } = this;
    if (capacity === undefined) this.unbounded.set(key, result);
    else if (capacity > 0) {
      recent.add(key, result);
      if (recent.size > capacity) recent.remove(recent.end.later.key);
    }
    return result;
  }
}
export const CachedFunctionType = nativeType("_lru_cache_wrapper", CachedFunction, {
  module: "functools",
  isFinal: true,
  hasDict: true,
  hasWeakReferences: true,
  doc: "A function that remembers its most recent results.",
});

function capacityOf(maxsize: Value): number | undefined {
  if (maxsize === None) return undefined;
  if (typeOf(maxsize).lookup("__index__") === undefined) throw typeError("maxsize should be integer or None");
  return Math.max(0, toSize(maxsize));
}

export const cachedFunctionMethods = methods(CachedFunctionType, () => ({
  __new__: {
    signature: "user_function, maxsize, typed, cache_info_type",
    create(_cls, target, maxsize, typed, infoType) {
      if (!isCallable(target)) throw typeError("the first argument must be callable");
      return new CachedFunction(callee(target), capacityOf(maxsize), isTrue(typed), infoType);
    },
  },
  __call__: { call: (self, args: PyTuple, keywords: PyDict) => callUnpacked(self, args.items, keywords) },
  __get__: { call: (self, instance) => self.get(instance === None ? undefined : instance) },
  cache_info: {
    doc: "The hits, the misses, the limit and the number of results held.",
    call: ({ infoType, hits, misses, capacity, unbounded, recent }) =>
      callee(infoType).call(
        hits,
        misses,
        capacity === undefined ? None : wordValue(capacity),
        unbounded.size + recent.size,
      ),
  },
  cache_clear: {
    doc: "Forgets the results and the statistics.",
    call(self) {
      self.unbounded.clear();
      self.recent.clear();
      self.hits = self.misses = 0;
      return None;
    },
  },
  __reduce__: { doc: "The name by which to find the function.", call: (self) => getAttribute(self, "__qualname__") },
  __copy__: { doc: "The function itself.", call: (self) => self },
  __deepcopy__: { signature: "memo, /", doc: "The function itself.", call: (self) => self },
  __dict__: nativeDict,
}));
