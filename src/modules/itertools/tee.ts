import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { iteratorMethods, methods } from "../../runtime/define/methods.ts";
import { runtimeError, valueError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyList, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { copying, IN_ITERTOOLS, stateItems } from "./define.ts";

const BLOCK_SIZE = 57;

/** Items that some copies have yet to reach. Blocks link forward only, so those that all have passed are freed. */
class TeeBlock extends PyObject {
  items: Value[] = [];
  following: TeeBlock | undefined = undefined;
  private isReading = false;

  constructor(readonly source: PyObject) {
    super();
  }

  itemAt(index: number): Value | undefined {
    if (index < this.items.length) return this.items[index];
    if (this.isReading) throw runtimeError("cannot re-enter the tee iterator");
    this.isReading = true;
    try {
      const item = this.source.next();
      if (item !== undefined) this.items.push(item);
      return item;
    } finally {
      this.isReading = false;
    }
  }
}
export const TeeBlockType = nativeType("_tee_dataobject", TeeBlock, { module: IN_ITERTOOLS, isFinal: true });

class Tee extends PyObject {
  constructor(
    public block: TeeBlock,
    public index: number,
  ) {
    super();
  }

  override next(): Value | undefined {
    if (this.index >= BLOCK_SIZE) {
      this.block.following ??= new TeeBlock(this.block.source);
      this.block = this.block.following;
      this.index = 0;
    }
    const item = this.block.itemAt(this.index);
    if (item !== undefined) this.index++;
    return item;
  }
}
export const TeeType = nativeType("_tee", Tee, {
  module: IN_ITERTOOLS,
  isFinal: true,
  hasWeakReferences: true,
  doc: "An iterator that can be copied.",
});

function teeOf(iterable: Value): Tee {
  const source = iterate(iterable);
  return source instanceof Tee ? new Tee(source.block, source.index) : new Tee(new TeeBlock(source), 0);
}

export const teeBlockMethods = methods(TeeBlockType, {
  __new__: {
    signature: "iterable, values, next, /",
    create(_cls, source, values, following) {
      if (!(values instanceof PyList)) throw wrongArgument("teedataobject() argument 2", "list", values);
      const isLinked = following instanceof TeeBlock && values.items.length === BLOCK_SIZE;
      if (values.items.length > BLOCK_SIZE || (following !== None && !isLinked)) throw valueError("Invalid arguments");
      const block = new TeeBlock(iterate(source));
      block.items = values.items.slice();
      if (isLinked) block.following = following;
      return block;
    },
  },
  ...copying<TeeBlock>({ args: (self) => [self.source, new PyList(self.items.slice()), self.following ?? None] }),
});

export const teeMethods = iteratorMethods(TeeType, {
  __new__: { signature: "iterable, /", create: (_cls, iterable) => teeOf(iterable) },
  __copy__: { doc: "An independent iterator at the same place.", call: teeOf },
  ...copying<Tee>({
    args: () => [EMPTY_TUPLE],
    state: (self) => new PyTuple([self.block, self.index]),
    restore(self, state) {
      const [block, position] = stateItems(state, 2);
      if (!(block instanceof TeeBlock)) throw wrongArgument("argument 1", "itertools._tee_dataobject", block);
      const index = toCSize(position);
      if (index < 0 || index > block.items.length) throw valueError("Index out of range");
      self.block = block;
      self.index = index;
    },
  }),
});

export const teeFunctions = functions({
  tee: {
    signature: "iterable, n=2, /",
    doc: "A tuple of n independent iterators over the same items.",
    call(iterable, n) {
      const count = toCSize(n);
      if (count < 0) throw valueError("n must be >= 0");
      if (count === 0) return EMPTY_TUPLE;
      checkSize(count);
      const source = iterate(iterable);
      const copies: Value[] = [findAttribute(source, "__copy__") === undefined ? teeOf(source) : source];
      while (copies.length < count) copies.push(callMethod(copies[0], "__copy__"));
      return new PyTuple(copies);
    },
  },
});
