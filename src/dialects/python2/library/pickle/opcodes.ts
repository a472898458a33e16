/** What each opcode of a pickle does. */

import { unescapeBytes } from "../../../../codecs/escapes.ts";
import { callMethod, findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { setAttribute } from "../../../../runtime/attributes/set.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { str } from "../../../../runtime/conversions.ts";
import { attributeName } from "../../../../runtime/define/methods.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { newError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { EOFErrorType, ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import { collect } from "../../../../runtime/iteration.ts";
import { checkSize } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { setItem } from "../../../../runtime/operators/items.ts";
import { callee } from "../../../../runtime/special.ts";
import { PyType } from "../../../../runtime/type.ts";
import {
  EMPTY_TUPLE,
  FloatType,
  IntType,
  None,
  narrow,
  PyFloat,
  PyList,
  PyTuple,
  tupleOf,
} from "../../../../runtime/values.ts";
import { extendList } from "../../../../types/list/edit.ts";
import { LongType, longOf } from "../../numbers/long.ts";
import { InstanceType, isOldClass } from "../../objects/old-classes.ts";
import { fromBytes2, toBytes2 } from "../../text/bytes.ts";
import { decodeToText } from "../../text/coercion.ts";
import { unicodeOf } from "../../text/unicode.ts";
import { doubleOfBytes, fromLittleEndian, HIGHEST_PROTOCOL, longOfBytes, registry, unpicklingError } from "./format.ts";
import { type Unpickler, underflow } from "./unpickler.ts";

/** What it gives is pushed, unless that is undefined. */
type Step = (loading: Unpickler) => Value | undefined;

const number = (loading: Unpickler, size: number): number => fromLittleEndian(loading.bytes(size));

function countedBytes(loading: Unpickler, size: number, opcode = ""): string {
  const count = number(loading, size);
  if (count < 0) throw unpicklingError(`${opcode} pickle has negative byte count`);
  return loading.bytes(count);
}

function readInt(loading: Unpickler): Value {
  const text = loading.line();
  if (text === "00" || text === "01") return text === "01";
  const value = attempt(() => IntType.call(text, 0), ValueErrorType);
  if (value === undefined) throw valueError("could not convert string to int");
  return value;
}

function readString(loading: Unpickler): Value {
  const quoted = /^(['"])(.*)\1$/s.exec(loading.line().replace(/[\0- ]+$/, ""));
  if (quoted === null) throw valueError("insecure string pickle");
  return fromBytes2(unescapeBytes(toBytes2(quoted[2]), "strict"));
}

function readExtension(loading: Unpickler, size: number): Value {
  const code = number(loading, size);
  if (code <= 0) throw valueError("EXT specifies code <= 0");
  const cached = registry("_extension_cache").get(code);
  if (cached !== undefined) return cached;
  const place = registry("_inverted_registry").get(code);
  if (place === undefined) throw valueError(`unregistered extension code ${code}`);
  const [module, name] = collect(place).map(str);
  return registry("_extension_cache").setDefault(code, loading.global(module, name));
}

/** An old-style class without `__getinitargs__` is not initialised. */
function instantiate(cls: Value | undefined, args: readonly Value[]): Value {
  if (cls === undefined) throw underflow();
  const isBare = isOldClass(cls) && args.length === 0 && findAttribute(cls, "__getinitargs__") === undefined;
  return isBare ? InstanceType.call(cls) : callUnpacked(cls, args);
}

function create([cls, args]: readonly Value[]): Value {
  if (!(args instanceof PyTuple)) throw unpicklingError("NEWOBJ expected an arg tuple.");
  if (!(cls instanceof PyType) || isOldClass(cls)) throw unpicklingError("NEWOBJ class argument isn't a type object");
  return callUnpacked(getAttribute(cls, "__new__"), [cls, ...args.items]);
}

function applyReduction(loading: Unpickler): Value {
  const [args, maker] = [loading.pop(), loading.pop()];
  if (!(args instanceof PyTuple)) throw typeError("argument list must be a tuple");
  return instantiate(maker, args.items);
}

function append(items: readonly Value[], { top }: Unpickler): undefined {
  if (top instanceof PyList) extendList(top, tupleOf(items));
  else for (const item of items) callMethod(top, "append", item);
  return undefined;
}

function store(parts: readonly Value[], mapping: Value, opcode: string): Value {
  if (parts.length % 2 !== 0) throw unpicklingError(`odd number of items for ${opcode}`);
  for (let i = 0; i < parts.length; i += 2) setItem(mapping, parts[i], parts[i + 1]);
  return mapping;
}

function build([object, given]: readonly Value[]): Value {
  const setState = findAttribute(object, "__setstate__");
  if (setState !== undefined) {
    callee(setState).call(given);
    return object;
  }
  const [state, slots = new PyDict()] = given instanceof PyTuple && given.items.length === 2 ? given.items : [given];
  if (state instanceof PyDict) {
    const namespace = getAttribute(object, "__dict__");
    for (const key of collect(state)) setItem(namespace, key, state.get(key) ?? None);
  } else if (state !== None) throw unpicklingError("state is not a dictionary");
  if (!(slots instanceof PyDict)) throw unpicklingError("slot state is not a dictionary");
  for (const key of collect(slots)) setAttribute(object, attributeName(key), slots.get(key) ?? None);
  return object;
}

/** A step that pushes nothing. */
function only(act: (loading: Unpickler) => unknown): Step {
  return (loading) => {
    act(loading);
    return undefined;
  };
}

function checkProtocol(loading: Unpickler): void {
  const protocol = number(loading, 1);
  if (protocol > HIGHEST_PROTOCOL) throw valueError(`unsupported pickle protocol: ${protocol}`);
}

const SCALARS: Record<string, Step> = {
  N: () => None,
  "\x88": () => true,
  "\x89": () => false,
  I: readInt,
  K: (loading) => number(loading, 1),
  M: (loading) => number(loading, 2),
  J: (loading) => number(loading, 4),
  L: (loading) => LongType.call(loading.line(), 0),
  "\x8a": (loading) => longOf(narrow(longOfBytes(countedBytes(loading, 1)))),
  "\x8b": (loading) => longOf(narrow(longOfBytes(countedBytes(loading, 4, "LONG")))),
  F: (loading) => FloatType.call(loading.line()),
  G: (loading) => new PyFloat(doubleOfBytes(loading.bytes(8))),
  S: readString,
  U: (loading) => countedBytes(loading, 1),
  T: (loading) => countedBytes(loading, 4, "BINSTRING"),
  V: (loading) => unicodeOf(decodeToText(loading.line(0), "raw-unicode-escape")),
  X: (loading) => unicodeOf(decodeToText(countedBytes(loading, 4, "BINUNICODE"), "utf-8")),
};

const CONTAINERS: Record<string, Step> = {
  ")": () => EMPTY_TUPLE,
  "\x85": (loading) => tupleOf(loading.popSome(1)),
  "\x86": (loading) => tupleOf(loading.popSome(2)),
  "\x87": (loading) => tupleOf(loading.popSome(3)),
  t: (loading) => tupleOf(loading.popMarked()),
  "]": () => new PyList([]),
  l: (loading) => new PyList(loading.popMarked()),
  a: (loading) => append(loading.popSome(1), loading),
  e: (loading) => append(loading.popMarked(), loading),
  "}": () => new PyDict(),
  d(loading) {
    const parts = loading.popMarked();
    return store(parts.slice(0, parts.length & ~1), new PyDict(), "DICT");
  },
  s: only((loading) => store(loading.popSome(2), loading.top, "SETITEMS")),
  u: only((loading) => store(loading.popMarked(), loading.top, "SETITEMS")),
};

const OBJECTS: Record<string, Step> = {
  c: (loading) => loading.global(loading.line(), loading.line()),
  "\x82": (loading) => readExtension(loading, 1),
  "\x83": (loading) => readExtension(loading, 2),
  "\x84": (loading) => readExtension(loading, 4),
  i(loading) {
    const args = loading.popMarked();
    return instantiate(loading.global(loading.line(), loading.line()), args);
  },
  o(loading) {
    const parts = loading.popMarked();
    return instantiate(parts.at(0), parts.slice(1));
  },
  "\x81": (loading) => create([loading.pop(), loading.pop()].reverse()),
  R: applyReduction,
  b: (loading) => build(loading.popSome(2)),
};

const MACHINERY: Record<string, Step> = {
  "(": only(({ marks, stack }) => marks.push(stack.length)),
  "0": only((loading) => (loading.marks.at(-1) === loading.stack.length ? loading.marks.pop() : loading.popSome(1))),
  "1": only((loading) => loading.popMarked()),
  "2": ({ top }) => top,
  g: (loading) => loading.recall(loading.line()),
  h: (loading) => loading.recall(number(loading, 1)),
  j: (loading) => loading.recall(number(loading, 4)),
  p: only((loading) => loading.memo.set(loading.line(), loading.top)),
  q: only((loading) => loading.memo.set(number(loading, 1), loading.top)),
  r: only((loading) => loading.memo.set(number(loading, 4), loading.top)),
  P: (loading) => loading.persistent(loading.line()),
  Q: (loading) => loading.persistent(loading.pop()),
  "\x80": only(checkProtocol),
};

const STEPS = new Map(Object.entries({ ...SCALARS, ...CONTAINERS, ...OBJECTS, ...MACHINERY }));

/** Leaves None in place of an object, after consuming what would have made it. */
function skipping(consume: (loading: Unpickler) => unknown): Step {
  return (loading) => {
    consume(loading);
    return None;
  };
}

/** What `noload` does otherwise: it imports and calls nothing. */
const SKIPPED: Record<string, Step> = {
  c: skipping((loading) => [loading.line(), loading.line()]),
  "\x82": skipping((loading) => loading.bytes(1)),
  "\x83": skipping((loading) => loading.bytes(2)),
  "\x84": skipping((loading) => loading.bytes(4)),
  i: skipping((loading) => [loading.popMarked(), loading.line(), loading.line()]),
  o: skipping((loading) => loading.popMarked()),
  "\x81": skipping((loading) => loading.popSome(2)),
  R: skipping((loading) => loading.popSome(2)),
  b: only((loading) => loading.popSome(1)),
  a: only((loading) => loading.popSome(1)),
  e: only((loading) => loading.popMarked()),
  s: only((loading) => loading.popSome(2)),
  u: only((loading) => loading.popMarked()),
};

export function load(loading: Unpickler, makesObjects = true): Value {
  loading.stack = [];
  loading.marks = [];
  for (let opcode = loading.bytes(1); opcode !== "."; opcode = loading.bytes(1)) {
    const step = (makesObjects ? undefined : SKIPPED[opcode]) ?? STEPS.get(opcode);
    if (step === undefined)
      throw opcode === "\0" ? newError(EOFErrorType) : unpicklingError(`invalid load key, '${opcode}'.`);
    const value = step(loading);
    if (value !== undefined) checkSize(loading.stack.push(value));
    pollInterrupt();
  }
  return loading.pop();
}
