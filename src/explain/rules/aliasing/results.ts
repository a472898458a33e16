/** A function's result that is taken for a new object, though it is the argument itself. */

import type { PyObject } from "../../../runtime/object.ts";
import type { Assign, Call, Expression, Node } from "../../../syntax/tree.ts";
import { onEarly, sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { onRelease } from "../../../tracing/release.ts";
import { bindingOf, type Source, textOf } from "../../../tracing/source.ts";
import { argumentsOf, calledName, isInside, rootOf, statementOf } from "../../../tracing/syntax.ts";
import { isMutableContainer, partsOf } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import type { Change } from "../../flow/changes.ts";
import type { Reporter } from "../rule.ts";
import { changeNode, describeChange, nounFor, type Sharing } from "./sharing.ts";

/** The `result = items` with which a function failed to copy its argument. */
function renamingBefore({ object }: Change): Assign | undefined {
  const statements = bindingOf(rootOf(object))?.writes.map(statementOf) ?? [];
  const [only] = statements;
  return statements.length === 1 && only?.kind === "Assign" && only.value.kind === "Name" ? only : undefined;
}

/** `after = change(before)`, where the function changes its argument and returns that. */
function watchResult(call: Call, target: Expression, argument: Expression, sharing: Sharing, reporter: Reporter): void {
  let latest: { object: PyObject; change?: Change; isReturned?: boolean; seen: Map<Node, Node> } | undefined;
  onRelease(() => {
    latest = undefined;
  });
  sample(call, "operate", (frame) => {
    const object = frame.value(argument);
    const current = isMutableContainer(object) ? { object, seen: new Map<Node, Node>() } : undefined;
    latest = current;
    for (const part of current ? [current.object, ...partsOf(object, 20).filter(isMutableContainer)] : []) {
      sharing.listen(part, call, (change) => {
        if (latest === current && latest && !latest.isReturned) latest.change ??= change;
      });
    }
  });
  onEarly(call, "value", (_frame, result) => {
    if (latest?.object === result) latest.isReturned = true;
    else latest = undefined;
  });
  for (const name of [target, argument]) {
    for (const read of sharing.looksAt(name).filter((each) => !isInside(each, call))) {
      sample(read, "value", (_frame, value) => {
        if (!latest?.isReturned || !latest.change || value !== latest.object || latest.seen.set(name, read).size < 2)
          return;
        const at = renamingBefore(latest.change) ?? changeNode(latest.change);
        const parameter = textOf(
          at.kind === "Assign" && at.value.kind === "Name" ? at.value : rootOf(latest.change.object),
        );
        const kind = nounFor(latest.object);
        reporter.report({
          at,
          label: `this works on the caller's ${kind}, not on a copy`,
          message: `In ${quote(call)}, ${quote(parameter)} is the caller's own ${kind}. The function changed it, with ${describeChange(latest.change)}, and returned it. So ${quote(target)} and ${quote(argument)} are one ${kind}, ${shown(value)}.`,
          fix: `Have the function work on a copy, such as ${quote(kind === "array" ? `${parameter}.copy()` : `${kind}(${parameter})`)}.`,
          related: [
            [call, `${quote(argument)} is passed here`],
            [latest.seen.get(argument), "and is found changed here"],
          ],
        });
      });
    }
  }
}

export function watchResults(source: Source, sharing: Sharing, reporter: Reporter): void {
  const defined = new Set(source.all("FunctionDef").map(({ name }) => name));
  for (const {
    targets: [target],
    value,
  } of source.all("Assign")) {
    if (value.kind !== "Call" || target.kind !== "Name" || !defined.has(calledName(value))) continue;
    for (const argument of argumentsOf(value)) {
      if (argument.kind === "Name" && argument.id !== target.id)
        watchResult(value, target, argument, sharing, reporter);
    }
  }
}
