import { isSequence } from "../../../../builtins/iteration/sequences.ts";
import { compareDigests } from "../../../../modules/operator/compare-digest.ts";
import {
  AttributeGetterType,
  getterRules,
  ItemGetterType,
  MethodCallerType,
} from "../../../../modules/operator/getters.ts";
import { operatorModule as shared } from "../../../../modules/operator/module.ts";
import { ofOne, ofTwo } from "../../../../modules/operator/operators.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { type FunctionDefinition, type FunctionTable, functions } from "../../../../runtime/define/builtin-function.ts";
import { withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Value } from "../../../../runtime/object.ts";
import { binaryOperation, inPlaceOperation, MULTIPLY } from "../../../../runtime/operators/binary.ts";
import { callee } from "../../../../runtime/special.ts";
import { intValue, None, typeName, typeOf } from "../../../../runtime/values.ts";
import { findBytes } from "../../../../types/bytes/buffer.ts";
import { RangeType } from "../../../../types/range/range.ts";
import { indexArgument, longArgument } from "../../arguments/integers.ts";
import { isOldInstance } from "../../objects/old-classes.ts";
import { deleteSlice, getSlice, setSlice } from "../../objects/statements.ts";
import { isUnicode } from "../../text/unicode.ts";
import { isNumber } from "../coercion.ts";
import { classicDivide } from "../operators.ts";

const LATER_FUNCTIONS = ["matmul", "imatmul", "length_hint", "call"];
/** The functions that have no second name between double underscores. */
const PLAIN_ONLY = /^(is[A-Z_].*|.*Of|truth|sequenceIncludes|_compare_digest)$/;
/** The others are known to their error messages by a name that begins with `op_`. */
const UNPREFIXED = /^(l[te]|g[te]|eq|ne|i?pow|is_.*|i?repeat|_.*)$/;

function canSubscript(value: Value): boolean {
  return (
    (isOldInstance(value) ? findAttribute(value, "__getitem__") : typeOf(value).lookup("__getitem__")) !== undefined
  );
}

function isSequenceType(value: Value): boolean {
  return isOldInstance(value) ? canSubscript(value) : isSequence(value);
}

function isMappingType(value: Value): boolean {
  const type = typeOf(value);
  const isSliced = !isOldInstance(value) && (type.lookup("__getslice__") !== undefined || type === RangeType);
  return canSubscript(value) && !isSliced;
}

function repeat(operate: typeof binaryOperation, sequence: Value, times: Value): Value {
  const count = longArgument(times);
  const methods = operate === inPlaceOperation ? ["__mul__", "__imul__"] : ["__mul__"];
  if (isSequenceType(sequence) && methods.some((name) => findAttribute(sequence, name) !== undefined))
    return operate(MULTIPLY, sequence, count);
  throw typeError(`'${typeName(sequence)}' object can't be repeated`);
}

function slicing(
  expression: string,
  signature: string,
  complaint: string,
  act: (sequence: Value, low: Value, high: Value, items: Value) => Value,
): FunctionDefinition {
  return {
    signature,
    doc: `Same as ${expression}.`,
    call(sequence, low, high, items) {
      const [start, stop] = [longArgument(low), longArgument(high)];
      if (!isOldInstance(sequence) && !canSubscript(sequence))
        throw typeError(`'${typeName(sequence)}' object ${complaint}`);
      return act(sequence, start, stop, items);
    },
  };
}

function unitBytes(text: string): Uint8Array {
  return new Uint8Array(Uint16Array.from({ length: text.length }, (_, index) => text.charCodeAt(index)).buffer);
}

function digestsOf(left: Value, right: Value): Uint8Array[] {
  if (isUnicode(left) && isUnicode(right)) return [left, right].map(({ value }) => unitBytes(value));
  return [left, right].map((value) => {
    const data = isUnicode(value) ? undefined : findBytes(value);
    if (data === undefined) throw typeError(`'${typeName(value)}' does not have the buffer interface`);
    return data;
  });
}

const ownFunctions = ({ contains, _compare_digest }: FunctionTable): FunctionTable =>
  functions({
    div: ofTwo("a / b, without true division", (a, b) => classicDivide(a, b)),
    idiv: ofTwo("a /= b, without true division", (a, b) => classicDivide(a, b, true)),
    repeat: ofTwo("a * b, for a sequence and an integer", (a, b) => repeat(binaryOperation, a, b)),
    irepeat: ofTwo("a *= b, for a sequence and an integer", (a, b) => repeat(inPlaceOperation, a, b)),
    index: ofOne("a.__index__()", (a) => (intValue(a) === undefined ? indexArgument(a) : a)),
    getslice: slicing("a[b:c]", "a, b, c, /", "is unsliceable", getSlice),
    setslice: slicing("a[b:c] = d", "a, b, c, d, /", "doesn't support slice assignment", (...args) => {
      setSlice(...args);
      return None;
    }),
    delslice: slicing("del a[b:c]", "a, b, c, /", "doesn't support slice deletion", (sequence, low, high) => {
      deleteSlice(sequence, low, high);
      return None;
    }),
    sequenceIncludes: contains,
    isCallable: ofOne("callable(a)", (a) => callee(interpreter.services.builtins.get("callable") ?? None).call(a)),
    isNumberType: { signature: "a, /", doc: "Whether a may be a number.", call: isNumber },
    isSequenceType: { signature: "a, /", doc: "Whether a may be a sequence.", call: isSequenceType },
    isMappingType: { signature: "a, /", doc: "Whether a may be a mapping.", call: isMappingType },
    _compare_digest: { ..._compare_digest, call: (a, b) => compareDigests(digestsOf(a, b)) },
  });

function operatorFunctions(): FunctionTable {
  const inherited = shared.functions ?? {};
  const table: Record<string, FunctionDefinition> = {};
  for (const [name, definition] of Object.entries({ ...inherited, ...ownFunctions(inherited) })) {
    if (LATER_FUNCTIONS.includes(name)) continue;
    const arityError = (given: number): string =>
      `${UNPREFIXED.test(name) ? "" : "op_"}${name} expected 2 arguments, got ${given}`;
    table[name] = definition.signature === "a, b, /" ? { ...definition, arityError } : definition;
    if (!PLAIN_ONLY.test(name)) table[`__${name.replace("_", "")}__`] = table[name];
  }
  return table;
}

export const operatorModule: NativeModule = {
  name: "operator",
  doc: shared.doc,
  get functions(): FunctionTable {
    return operatorFunctions();
  },
  tables: [
    ...(shared.tables ?? []),
    { install: () => Object.assign(getterRules, { checksNamesEarly: false }) },
    ...[AttributeGetterType, ItemGetterType, MethodCallerType].map((type) =>
      withoutMembers(type, "__repr__", "__reduce__", "__text_signature__"),
    ),
  ],
  values: shared.values,
};
