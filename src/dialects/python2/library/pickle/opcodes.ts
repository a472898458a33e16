/** What each opcode of a pickle does. */

import { unescapeBytes } from "../../../../codecs/escapes.ts";
import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { restoreState, storePairs } from "../../../../modules/pickle/filling.ts";
import { callMethod, findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { str } from "../../../../runtime/conversions.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { newError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { EOFErrorType, ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import { collect } from "../../../../runtime/iteration.ts";
import { checkSize } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { PyType } from "../../../../runtime/type.ts";
import {
  EMPTY_TUPLE,
  FloatType,
  IntType,
  None,
  PyFloat,
  PyList,
  PyTuple,
  tupleOf,
} from "../../../../runtime/values.ts";
import { extendList } from "../../../../types/list/edit.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { LongType } from "../../numbers/long.ts";
import { InstanceType, isOldClass } from "../../objects/old-classes.ts";
import { decodeToText } from "../../text/coercion.ts";
import { unicodeOf } from "../../text/unicode.ts";
import { doubleOfBytes, fromLittleEndian, HIGHEST_PROTOCOL, longOfBytes, registry, unpicklingError } from "./format.ts";
import { type Unpickler, underflow } from "./unpickler.ts";

/** What it gives is pushed, unless that is undefined. */
type Step = (unpickler: Unpickler) => Value | undefined;

const number = (unpickler: Unpickler, size: number): number => fromLittleEndian(unpickler.bytes(size));

function countedBytes(unpickler: Unpickler, size: number, opcode = ""): string {
  const count = number(unpickler, size);
  if (count < 0) throw unpicklingError(`${opcode} pickle has negative byte count`);
  return unpickler.bytes(count);
}

function readInt(unpickler: Unpickler): Value {
  const text = unpickler.line();
  if (text === "00" || text === "01") return text === "01";
  const value = attempt(() => IntType.call(text, 0), ValueErrorType);
  if (value === undefined) throw valueError("could not convert string to int");
  return value;
}

function readString(unpickler: Unpickler): Value {
  const quoted = /^(['"])(.*)\1$/s.exec(unpickler.line().replace(/[\0- ]+$/, ""));
  if (quoted === null) throw valueError("insecure string pickle");
  return textOfUnits(unescapeBytes(latin1Bytes(quoted[2]), "strict"));
}

function readExtension(unpickler: Unpickler, size: number): Value {
  const code = number(unpickler, size);
  if (code <= 0) throw valueError("EXT specifies code <= 0");
  const cached = registry("_extension_cache").get(code);
  if (cached !== undefined) return cached;
  const place = registry("_inverted_registry").get(code);
  if (place === undefined) throw valueError(`unregistered extension code ${code}`);
  const [module, name] = collect(place).map(str);
  return registry("_extension_cache").setDefault(code, unpickler.global(module, name));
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

function applyReduction(unpickler: Unpickler): Value {
  const [args, maker] = [unpickler.pop(), unpickler.pop()];
  if (!(args instanceof PyTuple)) throw typeError("argument list must be a tuple");
  return instantiate(maker, args.items);
}

function append(items: readonly Value[], { top }: Unpickler): undefined {
  if (top instanceof PyList) extendList(top, tupleOf(items));
  else for (const item of items) callMethod(top, "append", item);
  return undefined;
}

const build = ([object, state]: readonly Value[]): Value => restoreState(object, state, unpicklingError);

const setItems = (parts: readonly Value[], mapping: Value): undefined =>
  void storePairs(mapping, parts, "SETITEMS", unpicklingError);

/** A step that pushes nothing. */
function only(act: (unpickler: Unpickler) => unknown): Step {
  return (unpickler) => {
    act(unpickler);
    return undefined;
  };
}

function checkProtocol(unpickler: Unpickler): void {
  const protocol = number(unpickler, 1);
  if (protocol > HIGHEST_PROTOCOL) throw valueError(`unsupported pickle protocol: ${protocol}`);
}

const SCALARS: Record<string, Step> = {
  N: () => None,
  "\x88": () => true,
  "\x89": () => false,
  I: readInt,
  K: (unpickler) => number(unpickler, 1),
  M: (unpickler) => number(unpickler, 2),
  J: (unpickler) => number(unpickler, 4),
  L: (unpickler) => LongType.call(unpickler.line(), 0),
  "\x8a": (unpickler) => longOfBytes(countedBytes(unpickler, 1)),
  "\x8b": (unpickler) => longOfBytes(countedBytes(unpickler, 4, "LONG")),
  F: (unpickler) => FloatType.call(unpickler.line()),
  G: (unpickler) => new PyFloat(doubleOfBytes(unpickler.bytes(8))),
  S: readString,
  U: (unpickler) => countedBytes(unpickler, 1),
  T: (unpickler) => countedBytes(unpickler, 4, "BINSTRING"),
  V: (unpickler) => unicodeOf(decodeToText(unpickler.line(0), "raw-unicode-escape")),
  X: (unpickler) => unicodeOf(decodeToText(countedBytes(unpickler, 4, "BINUNICODE"), "utf-8")),
};

const CONTAINERS: Record<string, Step> = {
  ")": () => EMPTY_TUPLE,
  "\x85": (unpickler) => tupleOf(unpickler.popSome(1)),
  "\x86": (unpickler) => tupleOf(unpickler.popSome(2)),
  "\x87": (unpickler) => tupleOf(unpickler.popSome(3)),
  t: (unpickler) => tupleOf(unpickler.popMarked()),
  "]": () => new PyList([]),
  l: (unpickler) => new PyList(unpickler.popMarked()),
  a: (unpickler) => append(unpickler.popSome(1), unpickler),
  e: (unpickler) => append(unpickler.popMarked(), unpickler),
  "}": () => new PyDict(),
  d(unpickler) {
    const parts = unpickler.popMarked();
    return storePairs(new PyDict(), parts.slice(0, parts.length & ~1), "DICT", unpicklingError);
  },
  s: (unpickler) => setItems(unpickler.popSome(2), unpickler.top),
  u: (unpickler) => setItems(unpickler.popMarked(), unpickler.top),
};

const OBJECTS: Record<string, Step> = {
  c: (unpickler) => unpickler.global(unpickler.line(), unpickler.line()),
  "\x82": (unpickler) => readExtension(unpickler, 1),
  "\x83": (unpickler) => readExtension(unpickler, 2),
  "\x84": (unpickler) => readExtension(unpickler, 4),
  i(unpickler) {
    const args = unpickler.popMarked();
    return instantiate(unpickler.global(unpickler.line(), unpickler.line()), args);
  },
  o(unpickler) {
    const parts = unpickler.popMarked();
    return instantiate(parts.at(0), parts.slice(1));
  },
  "\x81": (unpickler) => create([unpickler.pop(), unpickler.pop()].reverse()),
  R: applyReduction,
  b: (unpickler) => build(unpickler.popSome(2)),
};

const MACHINERY: Record<string, Step> = {
  "(": only(({ marks, stack }) => marks.push(stack.length)),
  "0": only((unpickler) =>
    unpickler.marks.at(-1) === unpickler.stack.length ? unpickler.marks.pop() : unpickler.popSome(1),
  ),
  "1": only((unpickler) => unpickler.popMarked()),
  "2": ({ top }) => top,
  g: (unpickler) => unpickler.recall(unpickler.line()),
  h: (unpickler) => unpickler.recall(number(unpickler, 1)),
  j: (unpickler) => unpickler.recall(number(unpickler, 4)),
  p: only((unpickler) => unpickler.memo.set(unpickler.line(), unpickler.top)),
  q: only((unpickler) => unpickler.memo.set(number(unpickler, 1), unpickler.top)),
  r: only((unpickler) => unpickler.memo.set(number(unpickler, 4), unpickler.top)),
  P: (unpickler) => unpickler.persistent(unpickler.line()),
  Q: (unpickler) => unpickler.persistent(unpickler.pop()),
  "\x80": only(checkProtocol),
};

const STEPS = new Map(Object.entries({ ...SCALARS, ...CONTAINERS, ...OBJECTS, ...MACHINERY }));

/** Leaves None in place of an object, after consuming what would have made it. */
function skipping(consume: (unpickler: Unpickler) => unknown): Step {
  return (unpickler) => {
    consume(unpickler);
    return None;
  };
}

/** What `noload` does otherwise: it imports and calls nothing. */
const SKIPPED: Record<string, Step> = {
  c: skipping((unpickler) => [unpickler.line(), unpickler.line()]),
  "\x82": skipping((unpickler) => unpickler.bytes(1)),
  "\x83": skipping((unpickler) => unpickler.bytes(2)),
  "\x84": skipping((unpickler) => unpickler.bytes(4)),
  i: skipping((unpickler) => [unpickler.popMarked(), unpickler.line(), unpickler.line()]),
  o: skipping((unpickler) => unpickler.popMarked()),
  "\x81": skipping((unpickler) => unpickler.popSome(2)),
  R: skipping((unpickler) => unpickler.popSome(2)),
  b: only((unpickler) => unpickler.popSome(1)),
  a: only((unpickler) => unpickler.popSome(1)),
  e: only((unpickler) => unpickler.popMarked()),
  s: only((unpickler) => unpickler.popSome(2)),
  u: only((unpickler) => unpickler.popMarked()),
};

export function load(unpickler: Unpickler, makesObjects = true): Value {
  unpickler.stack = [];
  unpickler.marks = [];
  for (let opcode = unpickler.bytes(1); opcode !== "."; opcode = unpickler.bytes(1)) {
    const step = (makesObjects ? undefined : SKIPPED[opcode]) ?? STEPS.get(opcode);
    if (step === undefined)
      throw opcode === "\0" ? newError(EOFErrorType) : unpicklingError(`invalid load key, '${opcode}'.`);
    const value = step(unpickler);
    if (value !== undefined) checkSize(unpickler.stack.push(value));
    pollInterrupt();
  }
  return unpickler.pop();
}
