/** The streams of `numpy.random.RandomState`, which NumPy has promised never to change. */
import { log } from "../../../numerics/logarithm.ts";
import { toIndex, toSize } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { type Int, PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { None, narrow, PyFloat, tupleOf } from "../../../runtime/values.ts";
import { toFloat } from "../../../types/float/convert.ts";
import { addInts } from "../../../types/int/arithmetic.ts";
import { STATE_WORDS, Twister } from "../../random/twister.ts";
import { toArray } from "../construct.ts";
import { arrayOfItems, newArray } from "../core/array.ts";
import { type DType, FLOAT64, INT64, UINT32 } from "../core/dtype.ts";
import { toDType } from "../core/dtype-names.ts";
import { axesUpTo, toShape } from "../core/shapes.ts";
import { WORD } from "../core/storage.ts";
import { contiguous } from "../loops/copy.ts";

class Stream extends PyObject {
  readonly twister = new Twister();
  /** The polar method makes normal numbers in pairs. */
  spare: number | undefined = undefined;

  word(): number {
    return this.twister.word() >>> 0;
  }

  normal(): number {
    const { spare } = this;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.twister.fraction() - 1;
      const y = 2 * this.twister.fraction() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * log(square)) / square);
      this.spare = factor * x;
      return factor * y;
    }
  }

  /** From 0 to `most`, by drawing just enough bits until they are in range. */
  upTo(most: Int, draw = (): number => this.word()): Int {
    if (most === 0) return 0;
    if (typeof most === "number" && most < WORD) {
      for (const mask = -1 >>> Math.clz32(most); ; ) {
        const candidate = (draw() & mask) >>> 0;
        if (candidate <= most) return candidate;
      }
    }
    for (const bits = most.toString(2).length; ; ) {
      const candidate = BigInt.asUintN(bits, (BigInt(this.word()) << 32n) | BigInt(this.word()));
      if (candidate <= most) return narrow(candidate);
    }
  }

  /** Narrow integers share a word, from its low end. */
  drawerFor(dtype: DType): () => number {
    const bits = dtype.kind === "b" ? 1 : 8 * dtype.itemSize;
    let [held, left] = [0, 0];
    if (bits >= 32) return () => this.word();
    return () => {
      [held, left] = left === 0 ? [this.word(), 32 - bits] : [held >>> bits, left - bits];
      return held;
    };
  }
}
export const StreamType = nativeType("_Stream", Stream, { module: "numpy.random", isFinal: true });

function floats(size: Value, draw: () => number): Value {
  if (size === None) return new PyFloat(draw());
  const array = newArray(FLOAT64, toShape(size));
  for (let i = 0; i < array.size; i++) array.data[i] = draw();
  pollInterrupt();
  return array;
}

export const streamMethods = methods(StreamType, () => ({
  __new__: { signature: "", create: () => new Stream() },
  seed: {
    signature: "key, /",
    doc: "Starts afresh from None, from one word, or from an array of words.",
    call(stream, key) {
      stream.spare = undefined;
      if (key === None) stream.twister.seed(None);
      else if (typeof key === "number") stream.twister.seedWithWord(key);
      else stream.twister.seedWithKey(contiguous(toArray(key), UINT32).numbers());
      return None;
    },
  },
  state: {
    signature: "",
    doc: "The words, the position in them, and the spare normal number or None.",
    call: ({ twister, spare }) =>
      tupleOf([arrayOfItems(UINT32, twister.state), twister.position, spare === undefined ? None : new PyFloat(spare)]),
  },
  restore: {
    signature: "words, position, spare, /",
    doc: "Goes back to a state.",
    call(stream, given, position, spare) {
      const words = contiguous(toArray(given), UINT32).numbers();
      if (words.length !== STATE_WORDS || toSize(position) < 0 || toSize(position) > STATE_WORDS)
        throw valueError("state must be 624 longs");
      stream.twister.state.set(words);
      stream.twister.position = toSize(position);
      stream.spare = spare === None ? undefined : toFloat(spare);
      return None;
    },
  },
  uniform: {
    signature: "size, /",
    doc: "Floats in [0, 1).",
    call: ({ twister }, size) => floats(size, () => twister.fraction()),
  },
  normal: {
    signature: "size, /",
    doc: "Standard normal floats.",
    call: (stream, size) => floats(size, () => stream.normal()),
  },
  exponential: {
    signature: "size, /",
    doc: "Standard exponential floats.",
    call: ({ twister }, size) => floats(size, () => -log(1 - twister.fraction())),
  },
  integer: {
    signature: "most, /",
    doc: "An integer from 0 to most.",
    call: (stream, most) => stream.upTo(toIndex(most)),
  },
  integers: {
    signature: "least, spans, dtype, /",
    doc: "For each item of two arrays of one shape, an integer from least to least + span.",
    call(stream, low, widths, given) {
      const [least, spans, dtype] = [toArray(low), toArray(widths), toDType(given)];
      const array = newArray(dtype, least.shape);
      const draw = stream.drawerFor(dtype);
      const isUniform = [least, spans].every(({ strides }) => strides.every((stride) => stride === 0));
      let start: Int = 0;
      let span: Int = 0;
      for (let i = 0; i < array.size; i++) {
        if (i === 0 || !isUniform) [start, span] = [toIndex(least.read(i)), toIndex(spans.read(i))];
        dtype.write(array.data, i, addInts(start, stream.upTo(span, draw)));
      }
      return array;
    },
  },
  permutation: {
    signature: "count, /",
    doc: "The integers below a count, shuffled.",
    call(stream, count) {
      const array = newArray(INT64, toShape(count));
      const order = axesUpTo(array.size);
      for (let i = order.length - 1; i >= 0; i--) {
        const other = Number(stream.upTo(i));
        array.write(i, order[other]);
        order[other] = order[i];
      }
      return array;
    },
  },
}));
