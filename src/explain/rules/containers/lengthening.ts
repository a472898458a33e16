/** `*` and `+` on lists of numbers, which raise nothing but give a longer list. */

import type { Value } from "../../../runtime/object.ts";
import { PyList } from "../../../runtime/values.ts";
import type { BinOp } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { quote } from "../../../tracing/quoting.ts";
import { bindingOf, type NodeOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import { calledName, functionNameOf, is, lastName, operandsOf, subtree, targetFor } from "../../../tracing/syntax.ts";
import { type Maybe, numberIn, sizeOf } from "../../../tracing/values/inspect.ts";
import type { Draft, Reporter } from "../rule.ts";
import { draftFor, holdsNumbers } from "./itemwise.ts";

const MEASURES = new RegExp(
  "price|cost|amount|quantit|salar|wage|gram|metre|meter|temperature|distance|height|reading|hours|minutes|sales|" +
    "lengths|portions",
  "i",
);

const VECTORS = /^(pos|position|vel|velocity|direction|offset|force|vec(tor)?_?\w?|v\d)$/;

const SCALING_NAME = /doubl|tripl|twice|scal|convert|(^|\s)to_/i;

interface Lengthened {
  readonly draft: Draft;
  readonly size: number;
}

const lengthened = new WeakMap<object, Lengthened>();

export function lengtheningOf(list: Maybe): Lengthened | undefined {
  return typeof list === "object" ? lengthened.get(list) : undefined;
}

/** `prices * 2` and `a + b` on lists of numbers, which may have been meant item by item. */
function lengthening(node: BinOp, frame: Frame, result: Value): Lengthened | undefined {
  const list = operandsOf(node).find((operand) => frame.value(operand) instanceof PyList);
  const whole = list && frame.value(list);
  const size = sizeOf(whole) ?? 0;
  if (!list || !whole || !is(list, "Name", "Attribute", "Subscript") || size < 2 || !holdsNumbers(whole))
    return undefined;
  if ((sizeOf(result) ?? 0) <= size || (node.op === "+" && sizeOf(result) !== 2 * size)) return undefined;
  const deed = node.op === "*" ? "repeated the list" : "joined the two lists";
  const outcome = `${deed}, which gave ${sizeOf(result)} items in place of ${size}`;
  const pairwise = quote(`[a + b for a, b in zip(${textOf(node.left)}, ${textOf(node.right)})]`);
  const fix = node.op === "+" ? `Add them in pairs, as in ${pairwise}.` : undefined;
  return { draft: draftFor(node, list, whole, outcome, fix), size };
}

function isNamedForScaling(node: BinOp, frame: Frame): boolean {
  const factor = operandsOf(node).find((operand) => numberIn(frame.value(operand)) !== undefined);
  const list = factor === node.left ? node.right : node.left;
  const result = `${lastName(targetFor(node)) ?? ""} ${parentOf(node)?.kind === "Return" ? functionNameOf(node) : ""}`;
  if (/repeat|cycle|pattern|loop|ring|wrap|tile/i.test(`${result} ${lastName(factor)}`)) return false;
  return (
    SCALING_NAME.test(result) ||
    /factor|scale|multiplier|rate|gain|price/i.test(lastName(factor) ?? "") ||
    MEASURES.test(lastName(list) ?? "")
  );
}

/** A loop over the positions of another list, as long as this one used to be, indexes the lengthened one. */
function watchPositions(
  loop: NodeOf<"For" | "Comprehension">,

  reporter: Reporter,
): void {
  const { iter, target } = loop;
  const measured = calledName(iter) === "enumerate" ? iter : subtree(iter).find((part) => calledName(part) === "len");
  const index = bindingOf(target.kind === "Tuple" ? target.elts[0] : target);
  if (measured?.kind !== "Call" || measured.args.length === 0 || index === undefined) return;
  for (const subscript of index.reads.map((read) => parentOf(read)).filter((parent) => parent?.kind === "Subscript")) {
    sample(subscript, "operate", (frame) => {
      const found = lengtheningOf(frame.value(subscript.value));
      if (found !== undefined && found.size === sizeOf(frame.value(measured.args[0]))) reporter.report(found.draft);
    });
  }
}

export function watchLengthening(source: Source, reporter: Reporter): void {
  for (const node of source.all("BinOp").filter(({ op }) => op === "*" || op === "+")) {
    sample(node, "value", (frame, result) => {
      const found = result instanceof PyList ? lengthening(node, frame, result) : undefined;
      if (found === undefined || typeof result !== "object") return;
      const areVectors = operandsOf(node).every((operand) => VECTORS.test(lastName(operand) ?? ""));
      if (node.op === "*" ? isNamedForScaling(node, frame) : areVectors) reporter.report(found.draft);
      else lengthened.set(result, found);
    });
  }
  for (const loop of source.all("For", "Comprehension")) watchPositions(loop, reporter);
  // Pairing the result with a list of the old length shows that it was expected to keep that length.
  for (const node of source.all("Call").filter((call) => calledName(call) === "zip")) {
    sample(node, "operate", (frame) => {
      const values = node.args.map((argument) => frame.value(argument));
      for (const value of values) {
        const found = lengtheningOf(value);
        if (found && values.some((other) => sizeOf(other) === found.size)) reporter.report(found.draft);
      }
    });
  }
}
