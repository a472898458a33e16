/** The questions about the user's code that several rules ask. */

import type { Node } from "../../syntax/tree.ts";
import { type NodeOf, sourceOf, textOf } from "../../tracing/source.ts";
import { calledName, is } from "../../tracing/syntax.ts";
import type { Snapshot } from "../recording/moments.ts";

/** Empty if there is no such argument. */
export function argumentText(call: Node, position: number): string {
  const argument = call.kind === "Call" ? call.args.at(position) : undefined;
  return argument === undefined ? "" : textOf(argument);
}

/** A call of `map` with several iterables, or with no function. */
export function isPaddingMap(node: Node): boolean {
  return (
    node.kind === "Call" && calledName(node) === "map" && (node.args.length > 2 || argumentText(node, 0) === "None")
  );
}

/** The attribute that a node reads, or that it calls. */
export function attributeOf(node: Node): NodeOf<"Attribute"> | undefined {
  const read = node.kind === "Call" ? node.func : node;
  return read.kind === "Attribute" ? read : undefined;
}

/**
 * The statements that made the class of a value, or that class itself, and its bases. They are found by their names.
 */
export function classStatementsOf({ kind, type, text }: Snapshot, near: Node): NodeOf<"ClassDef">[] {
  const all = sourceOf(near).all("ClassDef");
  const found = new Set(all.filter(({ name }) => name === (kind === "class" ? text : type)));
  for (const { bases } of found) {
    for (const base of all) if (bases.some((each) => is(each, "Name") && each.id === base.name)) found.add(base);
  }
  return [...found];
}
