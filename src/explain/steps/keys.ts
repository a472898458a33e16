/** Hashing, and keys that are equal without being alike. */

import { capitalized } from "../../reports/phrases.ts";
import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyTuple, typeOf } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { calledName, is, itemsOfDisplay, receiverOf } from "../../tracing/syntax.ts";
import {
  definitionOf,
  isInert,
  isInstance,
  isNaNValue,
  itemsOf,
  type Maybe,
  SCAN_LIMIT,
  sizeOf,
} from "../../tracing/values/inspect.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { nativeName } from "../../tracing/values/routines.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import { SetTable } from "../../types/set/table.ts";
import type { Step } from "../results.ts";
import { type Commentary, rule } from "./notes.ts";

const MAX_KEYS = 100;

function unhashablePart(key: Value, depth = 0): Maybe {
  if (definitionOf(key, "__hash__") === None) return key;
  return key instanceof PyTuple && depth < 5
    ? itemsOf(key, MAX_KEYS)
        ?.map((item) => unhashablePart(item, depth + 1))
        .find(Boolean)
    : undefined;
}

function stepsForUnhashable(key: Value): Step[] {
  const part = unhashablePart(key);
  if (part === undefined) return [];
  const why = isInstance(part) ? "its class defines `__eq__` without `__hash__`" : "it can change";
  const ofTuple = part === key ? "" : ", and a tuple's comes from its items";
  return [rule(`A key is found by its hash${ofTuple}. ${capitalized(kindOf(part))} has none, because ${why}.`)];
}

function sameKey(key: Value, kept: Value): string {
  return `${shown(key)} has the same hash as ${shown(kept)} and is equal to it, so they are one key`;
}

function isKeyByIdentity(key: Value): boolean {
  const isInherited = (name: string): boolean => nativeName(definitionOf(key, name)) !== undefined;
  const isPlain = isInstance(key) && sizeOf(key) === undefined && isInherited("__hash__") && isInherited("__eq__");
  return isPlain && key.type.mro.every((base) => base.isHeap || base.base === undefined);
}

function describeLookup(table: PyDict | SetTable, key: Value): string {
  const keys = itemsOf(table) ?? [];
  if (keys.includes(key)) {
    return typeof key === "object"
      ? "By its hash, the very same object is found as a key, so it matches by identity and `==` is not asked."
      : `The key ${shown(key)} is found by its hash.`;
  }
  if (isKeyByIdentity(key)) {
    const name = quote(typeOf(key).name);
    return `${name} has no \`__hash__\` or \`__eq__\` of its own, so only the very same object would match.`;
  }
  if (!isInert(key) || !keys.every(isInert) || table.size > SCAN_LIMIT)
    return "A key matches if it has the same hash, and is the same object or equal.";
  const match = keys.find((each) => knownEqual(each, key));
  if (match !== undefined && typeOf(match) !== typeOf(key)) return `${sameKey(key, match)}.`;
  if (match !== undefined) return `By its hash, an equal key is found: ${shown(match)}.`;
  const why =
    isNaNValue(key) && keys.some(isNaNValue) ? ": the NaN that is there is another object, and NaN equals nothing" : "";
  return `No key has the hash of ${shown(key)} and is equal to it${why}.`;
}

/** How a dict or a set looks for a key. */
export function stepsForKey(table: PyDict | SetTable, key: Value): Step[] {
  if (unhashablePart(key) === undefined) return [rule(describeLookup(table, key))];
  return key instanceof SetTable && table instanceof SetTable ? [] : stepsForUnhashable(key);
}

function stepsForMerges(keys: readonly Value[], isDict: boolean): Step[] {
  const kept: Value[] = [];
  const merges = keys.slice(0, MAX_KEYS).flatMap((key) => {
    const earlier = kept.find((each) => each === key || knownEqual(each, key));
    if (earlier === undefined) kept.push(key);
    if (earlier === undefined) return [];
    const what = earlier === key ? `${shown(key)} is there already` : sameKey(key, earlier);
    return [rule(`${what}. The first is kept${isDict ? ", with the later value" : ""}.`)];
  });
  const areApart = kept.filter(isNaNValue).length > 1;
  return [
    ...merges.slice(0, 5),
    ...(areApart ? [rule("Each NaN object is a key of its own, since no NaN equals another.")] : []),
  ];
}

/** The keys that a display or a constructor is given, in order. */
function keysFor(node: Node, frame: Frame): readonly Value[] {
  if (node.kind === "Call") return itemsOf(frame.value(node.args[0] ?? node)) ?? [];
  const parts = node.kind === "Dict" ? node.keys : itemsOfDisplay(node);
  return parts.flatMap((part) => (part === undefined ? [] : (frame.value(part) ?? [])));
}

export const commentOnKeys: Commentary = (node, notebook) => {
  if (is(node, "Dict", "Set") || /^(set|frozenset|fromkeys)$/.test(calledName(node))) {
    notebook.on(node, "value", (frame) => stepsForMerges(keysFor(node, frame), node.kind === "Dict"));
    notebook.onError(node, (frame) => keysFor(node, frame).flatMap(stepsForUnhashable).slice(0, 1));
  } else if (
    node.kind === "Call" &&
    node.args.length > 0 &&
    /^(get|setdefault|pop|add|discard|hash)$/.test(calledName(node))
  ) {
    notebook.on(node, "operate", (frame) => {
      const [table, key = None] = [frame.value(receiverOf(node) ?? node.func), frame.value(node.args[0])];
      const name = nativeName(frame.value(node.func));
      if (name === "hash") return stepsForUnhashable(key);
      return name !== undefined && (table instanceof PyDict || table instanceof SetTable)
        ? stepsForKey(table, key)
        : [];
    });
  }
};
