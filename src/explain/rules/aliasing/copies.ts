/** A result that is taken for a new object, though it is the original or shares its rows. */
import { PyDict } from "../../../runtime/dict.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { ShapedArray } from "../../../runtime/shaped.ts";
import type { Assign, Call, Expression, Node } from "../../../syntax/tree.ts";
import type { Change } from "../../flow/changes.ts";
import {
  argumentsOf,
  calledName,
  functionOf,
  is,
  isInside,
  quote,
  receiverOf,
  rootOf,
  statementOf,
  targetFor,
} from "../../syntax.ts";
import { onEarly, sample } from "../../tracing/events.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { isMutableContainer, isSequence, kindOf, partsOf } from "../../values/inspect.ts";
import { shown } from "../../values/show.ts";
import type { Reporter } from "../rule.ts";
import { changeNode, describeChange, looksAt, type Sharing } from "./sharing.ts";

/** What an expression makes a shallow copy of. */
function copiedBy(node: Expression): Expression | undefined {
  if (node.kind === "Subscript") return node.slice.kind === "Slice" ? node.value : undefined;
  if (node.kind === "Dict") return node.keys[0] === undefined ? node.values[0] : undefined;
  if (node.kind !== "Call" || !/^(copy|list|dict)$/.test(calledName(node))) return undefined;
  return node.args.length === 1 ? node.args[0] : receiverOf(node);
}

function watchCopy(copy: Expression, original: Expression, source: Source, sharing: Sharing, reporter: Reporter): void {
  const target = targetFor(copy);
  const isSlice = copy.kind === "Subscript" && textOf(copy.slice) !== ":";
  let latest: { original: Value; copy: Value; change?: Change; seen: Set<Value> } | undefined;
  const report = (read: Node): void => {
    if (latest?.change === undefined) return;
    const isView = latest.copy instanceof ShapedArray;
    reporter.report({
      at: copy,
      label: isView ? "this is a view of the same data" : "this copies only the outer level",
      message: `${quote(copy)} ${isView ? `is a view of the data in ${quote(original)}, not a copy` : `makes a new container, but what is inside it is still shared with ${quote(original)}`}. So ${describeChange(latest.change)} changed both${target ? ` ${quote(target)} and ${quote(original)}` : ""}, which is now ${shown(latest.original)}.`,
      fix: isView
        ? `Copy it: ${quote(`${textOf(copy)}.copy()`)}.`
        : `Copy every level: ${quote(`copy.deepcopy(${textOf(original)})`)}.`,
      related: [
        [changeNode(latest.change), "this changes both"],
        [read, "the change shows here"],
      ],
    });
  };
  sample(copy, "value", (frame, made) => {
    const from = frame.value(original);
    if (
      latest?.change &&
      from === latest.original &&
      /^[A-Z_]+$|default|template/i.test(textOf(original)) &&
      /[A-Z]{2}|default|template/.test(textOf(original))
    )
      report(original);
    const isView = made instanceof ShapedArray && copy.kind === "Subscript";
    const rows = isView
      ? [made]
      : !isSlice && (isSequence(from) || from instanceof PyDict)
        ? partsOf(made, 50).filter(isMutableContainer)
        : [];
    const current =
      from === undefined || rows.length === 0 ? undefined : { original: from, copy: made, seen: new Set<Value>() };
    latest = current;
    for (const row of rows) {
      sharing.listen(row, copy, (change) => {
        // Only a change that goes down through one of the two names mistakes them for separate things.
        if (
          latest === current &&
          latest &&
          (isView ||
            change.object.kind === "Subscript" ||
            bindingOf(change.object)?.writes.some((write) => parentOf(write)?.kind === "For"))
        )
          latest.change ??= change;
      });
    }
  });
  const parameter = bindingOf(original)?.writes[0]?.kind === "Arg";
  const outside = parameter
    ? source
        .all("Call")
        .filter((call) => calledName(call) === nameOfFunction(copy))
        .flatMap(argumentsOf)
    : [];
  for (const name of [original, target ?? [], outside].flat().filter((node) => is(node, "Name", "Attribute"))) {
    for (const read of looksAt(name, source).filter((each) => !isInside(each, copy))) {
      sample(read, "value", (frame, value) => {
        if (latest?.change === undefined || (value !== latest.original && value !== latest.copy)) return;
        if (parameter && name === original && frame.node === functionOf(copy) && !latest.seen.has(latest.copy)) return;
        if (
          latest.seen.add(value).size > 1 ||
          (target &&
            value === latest.copy &&
            textOf(rootOf(latest.change.object)) === textOf(rootOf(original)) &&
            name === target &&
            /backup|old|saved|snapshot|before|orig/.test(textOf(target)))
        )
          report(read);
      });
    }
  }
}

function nameOfFunction(node: Node): string | undefined {
  const owner = functionOf(node);
  return owner && "name" in owner ? owner.name : undefined;
}

/** The `result = items` with which a function failed to copy its argument. */
function renamingBefore({ object }: Change): Assign | undefined {
  const statements = bindingOf(rootOf(object))?.writes.map(statementOf) ?? [];
  const [only] = statements;
  return statements.length === 1 && only?.kind === "Assign" && only.value.kind === "Name" ? only : undefined;
}

/** `after = change(before)`, where the function changes its argument and returns that. */
function watchResult(
  call: Call,
  target: Expression,
  argument: Expression,
  source: Source,
  sharing: Sharing,
  reporter: Reporter,
): void {
  let latest: { object: PyObject; change?: Change; isReturned?: boolean; seen: Map<Node, Node> } | undefined;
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
    for (const read of looksAt(name, source).filter((each) => !isInside(each, call))) {
      sample(read, "value", (_frame, value) => {
        if (!latest?.isReturned || !latest.change || value !== latest.object || latest.seen.set(name, read).size < 2)
          return;
        const at = renamingBefore(latest.change) ?? changeNode(latest.change);
        const parameter = textOf(
          at.kind === "Assign" && at.value.kind === "Name" ? at.value : rootOf(latest.change.object),
        );
        const kind = kindOf(value).replace(/^an? /, "");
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

export function watchCopies(source: Source, sharing: Sharing, reporter: Reporter): void {
  const defined = new Set(source.all("FunctionDef").map(({ name }) => name));
  for (const {
    targets: [target],
    value,
  } of source.all("Assign")) {
    const original = copiedBy(value);
    if (is(original, "Name", "Attribute") && is(target, "Name", "Attribute") && textOf(target) !== textOf(original))
      watchCopy(value, original, source, sharing, reporter);
    if (value.kind !== "Call" || target.kind !== "Name" || !defined.has(calledName(value))) continue;
    for (const argument of argumentsOf(value)) {
      if (argument.kind === "Name" && argument.id !== target.id)
        watchResult(value, target, argument, source, sharing, reporter);
    }
  }
}
