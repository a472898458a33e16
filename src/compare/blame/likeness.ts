/** How alike the two values of a pair are. */
import { parentOf } from "../../tracing/source.ts";
import { maskOutput } from "../masks.ts";
import type { Moment, Snapshot } from "../recording/moments.ts";
import type { Pair } from "./alignment.ts";

/** Values that are "alike" may still differ in type or order. */
export type Likeness = "alike" | "unknown" | "different";

/** Corresponding values, or parts of values: 2.7's and 3.13's. */
export type Twins = readonly [old: Snapshot, current: Snapshot];

export function likenessOf({ old, current }: Pair): Likeness {
  const written = ({ written }: Moment): string => maskOutput(written?.text ?? "");
  if (old.hasRaised !== current.hasRaised || written(old) !== written(current)) return "different";
  // What a call gives is of no account if it is dropped, as is the count that `write` gives in 3.13.
  if (old.role === "value" && !old.hasRaised && parentOf(old.node)?.kind === "Expr") return "alike";
  const [left, right] = [old.value, current.value];
  if (left.content === undefined || right.content === undefined) return "unknown";
  if (left.content !== right.content) return "different";
  return left.kind === "error" && left.text !== right.text ? "unknown" : "alike";
}

export function keysOf({ kind, parts = [] }: Snapshot): readonly Snapshot[] {
  return kind === "dict" ? parts.filter((_, index) => index % 2 === 0) : parts;
}

function partsInCommon([old, current]: Twins): Twins[] {
  const [left = [], right = []] = [old.parts, current.parts];
  const isUnordered = old.kind === "dict" || old.kind === "set" || current.kind === "view";
  if (!isUnordered) return left.slice(0, right.length).map((part, index) => [part, right[index]]);
  const width = old.kind === "dict" ? 2 : 1;
  const places = new Map(keysOf(current).map(({ content }, index) => [content, index * width]));
  return keysOf(old).flatMap(({ content }, index) => {
    const place = places.get(content);
    return place === undefined
      ? []
      : right.slice(place, place + width).map((part, offset): Twins => [left[index * width + offset], part]);
  });
}

/** The two values, and all their parts that correspond. */
export function twinsIn({ old, current }: Pair): Twins[] {
  const all: Twins[] = [[old.value, current.value]];
  for (const twins of all) for (const inner of partsInCommon(twins)) all.push(inner);
  return all;
}

export function isInteger({ kind }: Snapshot): boolean {
  return kind === "int" || kind === "long" || kind === "bool";
}

export function isText({ kind }: Snapshot): boolean {
  return kind === "str" || kind === "unicode" || kind === "bytes";
}

/** Such as `2` and `2.0`. */
export function areIntAndFloat([old, current]: Twins): boolean {
  return old.content === current.content && (old.kind === "float") !== (current.kind === "float");
}
