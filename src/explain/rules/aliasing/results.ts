/** A function's result that is taken for a new object, though it is the argument itself. */

import type { PyObject } from "../../../runtime/object.ts";
import type { Assign, Call, Expression, Node } from "../../../syntax/tree.ts";
import { onEarly, sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { perishable } from "../../../tracing/release.ts";
import { bindingOf, type Source, textOf } from "../../../tracing/source.ts";
import { argumentsOf, calledName, isInside, rootOf, statementOf } from "../../../tracing/syntax.ts";
import { isMutableContainer } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, copyText, describeChange, nounFor, type Sharing, withInnerContainers } from "./sharing.ts";

/** `target = call(argument)`. */
interface Handover {
  readonly call: Call;
  readonly target: Expression;
  readonly argument: Expression;
}

/** One run of such a call. */
interface Loan {
  readonly object: PyObject;
  change?: Change;
  isReturned?: boolean;
  /** The names that have been looked at since, each with the place. */
  readonly seen: Map<Node, Node>;
}

/** The `result = items` with which a function failed to copy its argument. */
function renamingBefore({ object }: Change): Assign | undefined {
  const statements = bindingOf(rootOf(object))?.writes.map(statementOf) ?? [];
  const [only] = statements;
  return statements.length === 1 && only?.kind === "Assign" && only.value.kind === "Name" ? only : undefined;
}

function draftFor({ call, target, argument }: Handover, { object, seen }: Loan, change: Change): Draft {
  const at = renamingBefore(change) ?? changeNode(change);
  const parameter = textOf(at.kind === "Assign" && at.value.kind === "Name" ? at.value : rootOf(change.object));
  const noun = nounFor(object);
  return {
    at,
    label: `this works on the caller's ${noun}, not on a copy`,
    message:
      `In ${quote(call)}, ${quote(parameter)} is the caller's own ${noun}. ` +
      `The function changed it, with ${describeChange(change)}, and returned it. ` +
      `So ${quote(target)} and ${quote(argument)} are one ${noun}, ${shown(object)}.`,
    fix: `Have the function work on a copy, such as ${quote(copyText(object, parameter))}.`,
    related: [
      [call, `${quote(argument)} is passed here`],
      [seen.get(argument), "and is found changed here"],
    ],
  };
}

/** `after = change(before)`, where the function changes its argument and returns that. */
function watchResult(handover: Handover, sharing: Sharing, reporter: Reporter): void {
  const { call, target, argument } = handover;
  const latest = perishable<Loan | undefined>(() => undefined);
  sample(call, "operate", (frame) => {
    const object = frame.value(argument);
    const loan: Loan | undefined = isMutableContainer(object) ? { object, seen: new Map() } : undefined;
    latest.held = loan;
    if (loan === undefined) return;
    const listener = (change: Change): void => {
      if (latest.held === loan && !loan.isReturned) loan.change ??= change;
    };
    for (const part of withInnerContainers(loan.object)) sharing.listen(part, call, listener);
  });
  onEarly(call, "value", (_frame, result) => {
    if (latest.held?.object === result) latest.held.isReturned = true;
    else latest.held = undefined;
  });
  for (const name of [target, argument]) {
    for (const read of sharing.looksAt(name).filter((each) => !isInside(each, call))) {
      sample(read, "value", (_frame, value) => {
        const loan = latest.held;
        if (!loan?.isReturned || !loan.change || value !== loan.object) return;
        if (loan.seen.set(name, read).size > 1) reporter.report(draftFor(handover, loan, loan.change));
      });
    }
  }
}

export function watchResults(source: Source, sharing: Sharing, reporter: Reporter): void {
  const defined = new Set(source.all("FunctionDef").map(({ name }) => name));
  for (const { targets, value } of source.all("Assign")) {
    const [target] = targets;
    if (value.kind !== "Call" || target.kind !== "Name" || !defined.has(calledName(value))) continue;
    for (const argument of argumentsOf(value)) {
      if (argument.kind === "Name" && argument.id !== target.id)
        watchResult({ call: value, target, argument }, sharing, reporter);
    }
  }
}
