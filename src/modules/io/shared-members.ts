/** Members that several kinds of stream have alike. */
import { callMethod, findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { getOwn, ownNames, setOwn } from "../../runtime/attributes/storage.ts";
import { repr } from "../../runtime/conversions.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { dictOf, PyDict } from "../../runtime/dict.ts";
import { attempt, caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType, ValueErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { finalizeLater } from "../../runtime/lifetimes/finalizers.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { None, strValue, typeName } from "../../runtime/values.ts";
import { PyIOBase, reportsClosed } from "./io-object.ts";

export const DOCS = {
  close: "Flushes the stream and closes it. Closing it again does nothing.",
  detach: "Gives up the stream underneath and returns it.",
  fileno: "The descriptor of the open file.",
  flush: "Passes on what has been written.",
  isatty: "Whether the stream is a terminal.",
  peek: "Some of the next bytes, without moving past them.",
  read: "Reads up to size items, or all the rest if size is negative.",
  read1: "Reads up to size bytes, asking the stream underneath at most once.",
  readable: "Whether the stream can be read.",
  readall: "Reads all the rest.",
  readinto: "Fills a buffer, and returns how many bytes were read.",
  readinto1: "Like readinto, but asks the stream underneath at most once.",
  readline: "Reads up to the end of a line, or size items if that comes first.",
  readlines: "A list of the remaining lines, stopping once they add up to hint.",
  seek: "Moves from the start (0), the current position (1) or the end (2), and returns the new position.",
  seekable: "Whether the stream can move to any position.",
  tell: "The current position.",
  truncate: "Cuts the stream at a size, by default the current position.",
  writable: "Whether the stream can be written.",
  write: "Writes data, and returns how much was taken.",
  writelines: "Writes each item, adding no line ends.",
};
type MethodName = keyof typeof DOCS;

/** Gives each method the docstring that all methods of its name share. */
export function documented<Self>(members: Members<Self>): Members<Self> {
  const docs: Record<string, string | undefined> = DOCS;
  return Object.fromEntries(Object.entries(members).map(([name, member]) => [name, { doc: docs[name], ...member }]));
}

/** A class with a `__del__` of its own is finalized like any other, and a stream in memory has nothing to close. */
function needsClosing(cls: PyType): boolean {
  if (!cls.isHeap) return cls.name !== "BytesIO" && cls.name !== "StringIO";
  return !cls.mro.some((ancestor) => ancestor.isHeap && ancestor.attributes.has("__del__"));
}

/** A standard stream stays open, since finalizers that run after this one may print. */
function closeDropped(stream: PyObject): void {
  if (!(stream instanceof PyIOBase && stream.descriptor?.isStandard)) closeQuietly(stream);
}

/** What `__del__` does. */
export function closeQuietly(stream: Value): Value {
  const depth = currentDepth();
  try {
    if (attempt(() => reportsClosed(stream), ExceptionType) === false) callMethod(stream, "close");
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), stream);
  }
  return None;
}

/** A `__new__` that leaves its arguments to `__init__`. */
export function blankConstructor<Self extends PyIOBase>(layout: new () => Self): Member<Self> {
  return {
    signature: "*args, **kwargs",
    create(cls) {
      const stream = new (classFor(cls, layout))();
      if (needsClosing(cls)) finalizeLater(stream, closeDropped);
      return stream;
    },
  };
}

/** Methods without arguments, and attributes, that ask the stream underneath. */
export function forwarded<Self>(
  inner: (self: Self) => Value,
  methodNames: readonly MethodName[],
  attributeNames: readonly string[] = [],
): Members<Self> {
  const members: Members<Self> = {};
  for (const name of methodNames) members[name] = { call: (self) => callMethod(inner(self), name) };
  for (const name of attributeNames) members[name] = { get: (self) => getAttribute(inner(self), name) };
  return members;
}

function refusePickling(stream: PyIOBase): never {
  throw typeError(`cannot pickle '${stream.type.name}' instances`);
}

export const unpicklable: Members<PyIOBase> = {
  __reduce__: { doc: "Refuses: an open file cannot be pickled.", call: refusePickling },
  __reduce_ex__: { signature: "protocol, /", doc: "Refuses: an open file cannot be pickled.", call: refusePickling },
};

const beingShown = new Set<PyIOBase>();

/** The `repr` of an attribute, or undefined if the stream has none or is detached. */
export function shownAttribute(stream: PyIOBase, name: string): string | undefined {
  const value = attempt(() => findAttribute(stream, name), ValueErrorType);
  if (value === undefined) return undefined;
  if (beingShown.has(stream)) throw runtimeError(`reentrant call inside ${typeName(stream)}.__repr__`);
  beingShown.add(stream);
  try {
    return repr(value);
  } finally {
    beingShown.delete(stream);
  }
}

/** A copy of the attributes, for `__getstate__`. */
export function savedAttributes(stream: PyIOBase): Value {
  const names = ownNames(stream);
  if (names.length === 0) return None;
  return stream.dict === undefined
    ? dictOf(names.map((name) => [name, getOwn(stream, strValue(name) ?? "") ?? None]))
    : new PyDict().copyFrom(stream.dict);
}

export function restoreAttributes(stream: PyIOBase, saved: Value, ordinal: string): void {
  if (saved === None) return;
  if (!(saved instanceof PyDict))
    throw typeError(`${ordinal} item of state should be a dict, got a ${typeName(saved)}`);
  saved.forEach((name, value) => {
    setOwn(stream, strValue(name) ?? repr(name), value);
  });
}
