import { None } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Origin } from "../flow/origins.ts";
import { onQuietUse, type QuietUse } from "../flow/uses.ts";
import { calledName, enclosing, functionOf, is, quote, subtree } from "../syntax.ts";
import { textOf } from "../tracing/source.ts";
import { shown } from "../values/show.ts";
import type { Draft, Misuse, Rule } from "./rule.ts";
import { journey, usedAt } from "./wording.ts";

function everReturnsValue(last: Node): boolean {
  const definition = last.kind === "FunctionDef" ? last : functionOf(last);
  return subtree(definition ?? last).some(
    (node) => node.kind === "Return" && node.value !== undefined && functionOf(node) === definition,
  );
}

function hasDropped({ detail }: Origin): boolean {
  return detail !== undefined && detail !== None;
}

function fixFor(origin: Origin): string {
  const { node } = origin;
  if (node.kind === "Return") return "Put the value after `return`.";
  if (node.kind === "Print" || (node.kind === "Expr" && calledName(node.value) === "print"))
    return "Printing a value does not hand it to the caller. Use `return` for that.";
  if (node.kind === "Expr" && hasDropped(origin)) return `Return the result: ${quote(`return ${textOf(node)}`)}.`;
  if (everReturnsValue(node)) return "Return a value on this path too, or have the caller test for None.";
  const target = node.kind === "Assign" ? node.targets[0] : node.kind === "AugAssign" ? node.target : undefined;
  return target
    ? `End the function with ${quote(`return ${textOf(target)}`)}.`
    : "End the function with a `return` statement.";
}

function blame(misuse: Misuse): Draft | undefined {
  const { origin } = misuse;
  if (origin?.kind !== "fell") return undefined;
  const { node } = origin;
  const definition =
    is(node, "FunctionDef") && !functionOf(node) ? node : enclosing(node, "FunctionDef", "AsyncFunctionDef");
  const name = quote(definition?.name ?? "the function");
  const dropped = hasDropped(origin)
    ? `worked out ${shown(origin.detail)} with ${quote(node)} and dropped it, then `
    : "";
  const ending =
    node.kind === "Return" ? "ended with a `return` that has no value" : "reached its end without a `return`";
  return {
    at: node,
    label: hasDropped(origin) ? "this result is not returned" : `${name} ends after this`,
    message: `${name} ${dropped}${ending}, so ${origin.call ? quote(origin.call) : "it"} gave None. ${journey(misuse, node)}`,
    fix: fixFor(origin),
    related: [usedAt(misuse, "None"), [origin.call, "this gave None"]],
  };
}

/** A function that returns True on one path and nothing on another still works as a test. */
function outcomeOf({ how, other }: QuietUse, origin: Origin): string | undefined {
  const isNeverMeant = hasDropped(origin) || !everReturnsValue(origin.node);
  if (how === "displayed")
    return origin.node.kind === "Return" && !everReturnsValue(origin.node) ? undefined : "showed None";
  if (how === "tested") return isNeverMeant ? "tested None, which is always false" : undefined;
  return how === "compared" && other !== None && (isNeverMeant || other === false)
    ? `compared None with ${shown(other)}`
    : undefined;
}

export const missingReturn: Rule = {
  name: "missing-return",
  title: "a `None` came from falling off the end of a function",
  example: {
    source: "def area(width, height):\n    width * height\n\n\nprint(area(3, 4) + 1)\n",
    wrong: "    width * height",
    right: "    return width * height",
  },
  watch(source, reporter) {
    onQuietUse(
      source,
      (value) => value === None,
      (use) => {
        const { origin } = use;
        if (origin?.kind !== "fell") return;
        const outcome = outcomeOf(use, origin);
        if (outcome !== undefined) reporter.blame({ ...use, outcome });
      },
    );
  },
  blame,
};
