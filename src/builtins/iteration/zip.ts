import { callShortcut } from "../../runtime/calls/construct.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { endLike } from "../../runtime/stops.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { newItems } from "../../types/sequence/arrays.ts";

class Zip extends PyObject {
  constructor(
    readonly sources: readonly PyObject[],
    public isStrict: boolean,
  ) {
    super();
  }

  override next(): Value | undefined {
    const { sources } = this;
    const items = newItems(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const item = sources[i].next();
      if (item === undefined) return this.finish(i);
      items[i] = item;
    }
    return items.length === 0 ? undefined : new PyTuple(items);
  }

  protected finish(exhausted: number): undefined {
    if (!this.isStrict) return endLike(this, this.sources[exhausted]);
    if (exhausted > 0) throw unevenLengths(exhausted, "shorter");
    for (let i = 1; i < this.sources.length; i++) {
      if (this.sources[i].next() !== undefined) throw unevenLengths(i, "longer");
    }
    return undefined;
  }
}
export const ZipType = nativeType("zip", Zip, {
  doc: "Tuples of one item from each iterable, until the shortest ends. With strict, all must end together.\n\n>>> list(zip('ab', [1, 2, 3]))\n[('a', 1), ('b', 2)]",
});

class ZipOfTwo extends Zip {
  override second: Value = None;

  override next(): Value | undefined {
    const first = this.nextPair();
    return first === undefined ? undefined : new PyTuple([first, this.second]);
  }

  override nextPair(): Value | undefined {
    const first = this.sources[0].next();
    if (first === undefined) return this.finish(0);
    const second = this.sources[1].next();
    if (second === undefined) return this.finish(1);
    this.second = second;
    return first;
  }
}

function unevenLengths(index: number, how: string): PyObject {
  return valueError(`zip() argument ${index + 1} is ${how} than argument${index === 1 ? " " : "s 1-"}${index}`);
}

export function newZip(cls: PyType, sources: readonly PyObject[], isStrict: boolean): PyObject {
  return new (cls === ZipType && sources.length === 2 ? ZipOfTwo : classFor(cls, Zip))(sources, isStrict);
}

export const zipMethods = iteratorMethods(ZipType, {
  __new__: {
    signature: "*iterables, strict=False",
    create(cls, iterables: PyTuple, strict) {
      const isStrict = isTrue(strict);
      return newZip(cls, iterables.items.map(iterate), isStrict);
    },
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call: (self) => (self.isStrict ? reduction(self.type, self.sources, true) : reduction(self.type, self.sources)),
  },
  __setstate__: {
    signature: "state, /",
    doc: "Sets whether the iterator is strict.",
    call(self, state) {
      self.isStrict = isTrue(state);
      return None;
    },
  },
});

export const zipCall = callShortcut(ZipType, (inFull) => (...args) => {
  return args.length === 2 ? new ZipOfTwo([iterate(args[0]), iterate(args[1])], false) : inFull(...args);
});
