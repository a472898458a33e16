import { isSequence, wordValue } from "../../builtins/iteration/sequences.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { isTrue, toIndex } from "../../runtime/conversions.ts";
import type { FunctionTable } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { ADD, binaryOperation, inPlaceOperation, isLastResort } from "../../runtime/operators/binary.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { contains, deleteItem, getItem, setItem } from "../../runtime/operators/items.ts";
import { specialMethod } from "../../runtime/special.ts";
import { None, type PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { isIdentical } from "../../types/list/unboxed.ts";
import { lengthHint } from "../../types/sequence/collect.ts";
import { compareDigest } from "./compare-digest.ts";
import {
  AttributeGetterType,
  attributeGetterMethods,
  ItemGetterType,
  itemGetterMethods,
  MethodCallerType,
  methodCallerMethods,
} from "./getters.ts";
import { ofOne, ofTwo, operatorFunctions } from "./operators.ts";

function concatenate(left: Value, right: Value, inPlace: boolean): Value {
  const type = typeOf(left);
  const method = (inPlace ? specialMethod(type, "__iadd__") : undefined) ?? specialMethod(type, "__add__");
  if (method !== undefined && isLastResort(method)) return method.call(left, right);
  if (method === undefined || !isSequence(left) || !isSequence(right)) {
    throw typeError(`'${typeName(left)}' object can't be concatenated`);
  }
  return (inPlace ? inPlaceOperation : binaryOperation)(ADD, left, right);
}

/** The positions of the items that equal a value, found one at a time. */
function* positionsOf(container: Value, value: Value): Generator<number> {
  const iterator = attempt(() => iterate(container), TypeErrorType);
  if (iterator === undefined) throw typeError(`argument of type '${typeName(container)}' is not iterable`);
  for (let item = iterator.next(), position = 0; item !== undefined; item = iterator.next(), position++) {
    if (sameOrEqual(item, value)) yield position;
    pollInterrupt();
  }
}

function indexOf(container: Value, value: Value): Value {
  for (const position of positionsOf(container, value)) return position;
  throw valueError("sequence.index(x): x not in sequence");
}

function countOf(container: Value, value: Value): Value {
  let count = 0;
  for (const _ of positionsOf(container, value)) count++;
  return count;
}

function guessLength(value: Value, fallback: Value): Value {
  const guess = toCSize(fallback);
  return wordValue(lengthHint(value) ?? guess);
}

const otherFunctions = (): FunctionTable => ({
  truth: ofOne("bool(a)", isTrue),
  not_: ofOne("not a", (operand) => !isTrue(operand)),
  index: ofOne("a.__index__()", toIndex),
  is_: ofTwo("a is b", isIdentical),
  is_not: ofTwo("a is not b", (left, right) => !isIdentical(left, right)),
  contains: ofTwo("b in a", contains),
  concat: ofTwo("a + b, for sequences", (left, right) => concatenate(left, right, false)),
  iconcat: ofTwo("a += b, for sequences", (left, right) => concatenate(left, right, true)),
  getitem: ofTwo("a[b]", getItem),
  delitem: ofTwo("del a[b]", (container, key) => {
    deleteItem(container, key);
    return None;
  }),
  setitem: {
    signature: "a, b, c, /",
    doc: "Same as a[b] = c.",
    call(container, key, value) {
      setItem(container, key, value);
      return None;
    },
  },
  indexOf: { signature: "a, b, /", doc: "Where b first occurs in a.", call: indexOf },
  countOf: { signature: "a, b, /", doc: "How often b occurs in a.", call: countOf },
  length_hint: { signature: "obj, default=0, /", doc: "How many items an object probably has.", call: guessLength },
  call: {
    signature: "obj, /, *args, **kwargs",
    doc: "Same as obj(*args, **kwargs).",
    call: (target, args: PyTuple, keywords: PyDict) => callUnpacked(target, args.items, keywords),
  },
  _compare_digest: compareDigest,
});

export const operatorModule: NativeModule = {
  name: "_operator",
  doc: "Python's operators as functions.",
  get functions(): FunctionTable {
    return { ...operatorFunctions(), ...otherFunctions() };
  },
  tables: [itemGetterMethods, attributeGetterMethods, methodCallerMethods],
  values: () => ({ attrgetter: AttributeGetterType, itemgetter: ItemGetterType, methodcaller: MethodCallerType }),
};
