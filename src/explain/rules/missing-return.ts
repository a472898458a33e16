import { None } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, type NodeOf, parentOf, textOf } from "../../tracing/source.ts";
import { calledName, enclosing, functionOf, is, lastStatementsOf, subtree } from "../../tracing/syntax.ts";
import { isNone } from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Failure } from "../flow/failures.ts";
import { mayBeInPlace } from "../flow/in-place.ts";
import { handedTo, newOrigin, type Origin } from "../flow/origins.ts";
import { onQuietUse, type QuietUse } from "../flow/uses.ts";
import type { Draft, Misuse, Remark, Reporter, Rule } from "./rule.ts";
import { journey, raised, usedAt } from "./wording.ts";

function everReturnsValue(last: Node): boolean {
  const definition = definitionFor(last);
  return subtree(definition).some(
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
  if (node.kind === "FunctionDef" && definitionFor(node) !== node)
    return `End the function with ${quote(`return ${node.name}`)}.`;
  if (everReturnsValue(node)) return "Return a value on this path too, or have the caller test for None.";
  const assigned = node.kind === "Assign" ? node.targets[0] : undefined;
  const target = node.kind === "AugAssign" ? node.target : assigned;
  return target
    ? `End the function with ${quote(`return ${textOf(target)}`)}.`
    : "End the function with a `return` statement.";
}

function definitionFor(last: Node): Node {
  return enclosing(last, "FunctionDef", "AsyncFunctionDef") ?? last;
}

/** Whether the last statement is the one that should have been a `return`. */
function isAtFault(origin: Origin): boolean {
  const { node } = origin;
  if (node.kind !== "Expr") return is(node, "Return", "Print");
  return node.value.kind === "Call"
    ? hasDropped(origin) || !mayBeInPlace(node.value)
    : hasDropped(origin) && node.value.kind !== "Constant";
}

function draftFor(origin: Origin, consequence: string, use?: Remark): Draft {
  const { node, call } = origin;
  const definition = definitionFor(node);
  const name = quote(is(definition, "FunctionDef", "AsyncFunctionDef") ? definition.name : "the function");
  const isDropped = hasDropped(origin) && isAtFault(origin);
  const dropped = isDropped ? `worked out ${shown(origin.detail)} with ${quote(node)} and dropped it, then ` : "";
  const after = isDropped || node === definition || "body" in node ? "" : `, after ${quote(node)},`;
  const ending =
    node.kind === "Return" ? "ended with a `return` that has no value" : `reached its end${after} without a \`return\``;
  const at = isAtFault(origin) ? node : definition;
  const fault = isDropped ? "this result is not returned" : `${name} ends after this`;
  const caller = call && !is(call, "Name") ? quote(call) : "it";
  return {
    at,
    label: at === node ? fault : "this can end without returning a value",
    message: `${name} ${dropped}${ending}, so ${caller} gave None. ${consequence}`.trim(),
    fix: fixFor(origin),
    related: [[node, "this is the last thing that it did"], ...(use ? [use] : []), [call, "this gave None"]],
  };
}

function blame(misuse: Misuse): Draft | undefined {
  const { origin } = misuse;
  if (origin?.kind !== "fell") return undefined;
  // A search may end with None on purpose, and its caller be ready for the exception.
  const isForeseen = misuse.failure?.isCaught && everReturnsValue(origin.node) && !hasDropped(origin);
  return isForeseen ? undefined : draftFor(origin, journey(misuse, origin.node), usedAt(misuse, "None"));
}

/** Python itself called the function, as it does `__str__` or a sort key, and could not use the None. */
function diagnose(failure: Failure): Draft | undefined {
  const origin = handedTo(failure.node);
  const isRefused =
    failure.type === "TypeError" &&
    /NoneType|an integer is required|should return|did not return/.test(failure.message);
  return origin?.kind === "fell" && isRefused ? draftFor(origin, `That ${raised(failure)}.`) : undefined;
}

/** An operator's result that is dropped at the end of a function which `filter` or an operator is asking. */
function watchDropped(definition: NodeOf<"FunctionDef">, reporter: Reporter): void {
  for (const last of lastStatementsOf(definition.body)) {
    if (last.kind !== "Expr" || !is(last.value, "Compare", "BinOp", "UnaryOp")) continue;
    let origin: Origin | undefined;
    sample(last, "finish", (frame) => {
      const { node: call, action } = frame.caller?.site ?? {};
      const isAsked =
        action === "compare" ||
        action === "contains" ||
        bindingOf(definition)?.reads.some((read) => /filter/.test(calledName(parentOf(read))));
      if (isAsked)
        origin ??= {
          ...newOrigin("fell", None, last, frame.value(last.value)),
          call: action === "compare" ? call : undefined,
        };
    });
    reporter.later(() => origin && draftFor(origin, "None counts as false."));
  }
}

function endsWithLoop(definition: Node): boolean {
  return definition.kind === "FunctionDef" && is(definition.body.at(-1), "For", "While");
}

/** A function that returns True on one path and nothing on another still works as a test. */
function outcomeOf({ how, other, node }: QuietUse, origin: Origin): string | undefined {
  const isNeverMeant = hasDropped(origin) || !everReturnsValue(origin.node);
  // Printing what a search gives shows None for "not found", and may well be meant to.
  const isSearch =
    !isNeverMeant &&
    node === origin.call &&
    (origin.node.kind === "Return" || endsWithLoop(definitionFor(origin.node)));
  if (how === "displayed")
    return isSearch || (origin.node.kind === "Return" && !everReturnsValue(origin.node)) ? undefined : "showed None";
  if (how === "tested") return isNeverMeant ? "tested None, which is always false" : undefined;
  return how === "compared" && other !== None && (isNeverMeant || other === false)
    ? `compared None with ${shown(other)}`
    : undefined;
}

export const missingReturn: Rule = {
  name: "missing-return",
  title: "a `None` came from falling off the end of a function",
  neverMeant: true,
  example: {
    source: "def area(width, height):\n    width * height\n\n\nprint(area(3, 4) + 1)\n",
    wrong: "    width * height",
    right: "    return width * height",
  },
  watch(source, reporter) {
    for (const definition of source.all("FunctionDef")) watchDropped(definition, reporter);
    onQuietUse(source, isNone, (use) => {
      const { origin } = use;
      if (origin?.kind !== "fell") return;
      const outcome = outcomeOf(use, origin);
      if (outcome !== undefined) reporter.blame({ ...use, outcome });
    });
  },
  blame,
  diagnose,
};
