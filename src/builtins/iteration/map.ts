import { callShortcut } from "../../runtime/calls/construct.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { currentDepth } from "../../runtime/exceptions/catching.ts";
import { iterate } from "../../runtime/iteration.ts";
import { NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { endLike } from "../../runtime/stops.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import type { PyTuple } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { endIfStopped } from "./stopping.ts";

export class MapIterator extends PyObject {
  private readonly target: PyObject;

  constructor(
    readonly transform: Value,
    readonly sources: readonly PyObject[],
  ) {
    super();
    this.target = callee(transform);
  }

  override next(): Value | undefined {
    const first = this.sources[0].next();
    if (first === undefined) return endLike(this, this.sources[0]);
    const depth = currentDepth();
    try {
      return this.sources.length === 1 ? this.target.call(first) : this.callWithOthers(first);
    } catch (thrown) {
      return endIfStopped(this, thrown, depth);
    }
  }

  private callWithOthers(first: Value): Value | undefined {
    const args = [first];
    for (let i = 1; i < this.sources.length; i++) {
      const item = this.sources[i].next();
      if (item === undefined) return endLike(this, this.sources[i]);
      args.push(item);
    }
    return args.length === 2 ? this.target.call(first, args[1]) : this.target.callWith(args, NO_KEYWORDS);
  }
}
export const MapType = nativeType("map", MapIterator, {
  doc: "The results of calling a function with one item from each iterable, until the shortest ends.",
});

export const mapMethods = iteratorMethods(MapType, {
  __new__: {
    signature: "function, iterable, /, *iterables",
    arityError: () => "map() must have at least two arguments.",
    create: (cls, transform, first, others: PyTuple) =>
      new (classFor(cls, MapIterator))(transform, [first, ...others.items].map(iterate)),
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call: (self) => reduction(self.type, [self.transform, ...self.sources]),
  },
});

export const mapCall = callShortcut(MapType, (inFull) => (...args) => {
  return args.length === 2 ? new MapIterator(args[0], [iterate(args[1])]) : inFull(...args);
});
