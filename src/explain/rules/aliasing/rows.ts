/** One object in several places of one container: `[row] * 3`, or the same row appended on every turn. */

import { PyDict } from "../../../runtime/dict.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import type { Node, Subscript } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { quote } from "../../../tracing/quoting.ts";
import { bindingOf, isTarget, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import { calledName, enclosing, is, isInside, receiverOf, statementOf, targetFor } from "../../../tracing/syntax.ts";
import { entriesOf, isInstance, isMutableContainer, isSequence, type Maybe } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, describeChange, isPatternName, nounFor, type Sharing } from "./sharing.ts";

const MAX_ROWS = 100;

function rowsOf(container: Maybe): readonly Value[] {
  if (container instanceof PyDict) return entriesOf(container, MAX_ROWS).map(([, row]) => row);
  return isSequence(container) ? container.items.slice(-MAX_ROWS) : [];
}

function timesIn(container: Maybe, row: Value): number {
  return rowsOf(container).filter((each) => each === row).length;
}

function fixFor(cause: Node, row: Node | undefined): string {
  if (cause.kind === "BinOp") {
    const [list, count] = cause.left.kind === "List" ? [cause.left, cause.right] : [cause.right, cause.left];
    const item = list.kind === "List" ? list.elts[0] : undefined;
    if (item && item.kind !== "Name")
      return `Make each one separately: ${quote(`[${textOf(item)} for _ in range(${textOf(count)})]`)}.`;
  }
  if (cause.kind === "Call" && calledName(cause) === "fromkeys")
    return `Make each one separately: ${quote(`{key: ${textOf(cause.args[1])} for key in ${textOf(cause.args[0])}}`)}.`;
  return `Make a new one for each place, or store a copy${row ? `, such as ${quote(`copy.copy(${textOf(row)})`)}` : ""}.`;
}

function draftFor(cause: Node, rowNode: Node | undefined, container: Value, row: PyObject, change: Change): Draft {
  const target =
    targetFor(cause) ?? (cause.kind === "Call" && calledName(cause) !== "fromkeys" ? receiverOf(cause) : undefined);
  const kind = nounFor(row);
  return {
    at: cause,
    label: `this stores one ${kind} several times, without copying it`,
    message: `${quote(cause)} put the very same ${kind} in ${timesIn(container, row)} places${target ? ` of ${quote(target)}` : ""}. So ${describeChange(change)} changed them all, giving ${shown(container)}.`,
    fix: fixFor(cause, rowNode),
    related: [[changeNode(change), "this changes all of them"]],
  };
}

function draftForEmptied(cause: Node, row: Node, container: Value, change: Change): Draft {
  return {
    at: cause,
    label: `this stores ${quote(row)} itself, not a copy`,
    message: `${quote(cause)} copies nothing. So ${describeChange(change)} also emptied what had been stored, leaving ${shown(container)}.`,
    fix: `Store a copy, ${quote(`${textOf(row)}.copy()`)}, or start a new one in place of clearing it.`,
    related: [[changeNode(change), "this empties the stored one too"]],
  };
}

function watchMade(node: Node, rowNode: Node | undefined, sharing: Sharing, reporter: Reporter): void {
  sample(node, "value", (_frame, container) => {
    const rows = rowsOf(container);
    const row = rows.find(
      (each, index) =>
        (isMutableContainer(each) || (isInstance(each) && !is(node, "List", "Dict"))) && rows.indexOf(each) < index,
    );
    if (typeof row !== "object") return;
    sharing.listen(
      row,
      node,
      (change) => timesIn(container, row) > 1 && reporter.report(draftFor(node, rowNode, container, row, change)),
    );
  });
}

/** A name that is assigned inside the loop, or is a parameter, picks out objects that have a life of their own. */
function isFixedRow(row: Node, store: Node): boolean {
  const writes = bindingOf(row)?.writes ?? [];
  const loop = enclosing(store, "For", "While");
  if (row.kind === "Attribute") return true;
  return (
    writes.length > 0 &&
    writes.every(
      (write) => write.kind === "Arg" || (statementOf(write)?.kind === "Assign" && !(loop && isInside(write, loop))),
    )
  );
}

function watchStored(node: Node, containerNode: Node, rowNode: Node, sharing: Sharing, reporter: Reporter): void {
  const cause = node.kind === "Call" ? node : (parentOf(node) ?? node);
  const lastChanges = new WeakMap<PyObject, Change>();
  sample(node, node.kind === "Call" ? "value" : "store", (frame: Frame) => {
    const [container, row] = [frame.value(containerNode), frame.value(rowNode)];
    const isRow =
      isMutableContainer(row) ||
      (isInstance(row) &&
        enclosing(node, "For", "While") !== undefined &&
        rowNode.kind === "Name" &&
        bindingOf(rowNode)?.writes[0].kind !== "Arg");
    if (container === undefined || typeof row !== "object" || !isRow || row === container) return;
    const report = (change: Change | undefined): void => {
      if (change && timesIn(container, row) > 1) reporter.report(draftFor(cause, rowNode, container, row, change));
    };
    report(lastChanges.get(row));
    sharing.listen(row, node, (change) => {
      lastChanges.set(row, change);
      if (
        calledName(change.node) === "clear" &&
        timesIn(container, row) === 1 &&
        textOf(change.object) === textOf(rowNode)
      )
        reporter.report(draftForEmptied(cause, rowNode, container, change));
      report(change);
    });
  });
}

/** `rota["tue"] = rota["mon"]`, and then a change to `rota["tue"]`. */
function watchNeighbour(target: Subscript, value: Subscript, sharing: Sharing, reporter: Reporter): void {
  const cause = parentOf(target) ?? target;
  sample(target, "store", (frame, row) => {
    const container = frame.value(target.value);
    if (container === undefined || !isMutableContainer(row)) return;
    sharing.listen(row, target, (change) => {
      const isThroughTarget =
        textOf(change.object) === textOf(target) &&
        (target.slice.kind === "Constant" || change.node.line > target.line);
      if (isThroughTarget && timesIn(container, row) > 1)
        reporter.report(draftFor(cause, value, container, row, change));
    });
  });
}

export function watchRows(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const node of source.all("BinOp"))
    if (node.op === "*" && [node.left, node.right].some((side) => is(side, "List", "Tuple", "Name")))
      watchMade(node, undefined, sharing, reporter);
  for (const node of source.all("List", "Dict")) {
    const names = (node.kind === "List" ? node.elts : node.values).filter((item) => item.kind === "Name");
    // One record under two keys is a synonym, unless it is a pattern to start from.
    const isRepeated =
      new Set(names.map(textOf)).size < names.length &&
      (node.kind === "List" || names.some((name) => isPatternName(name) || /row|list/.test(name.id)));
    if (isRepeated && !isTarget(node)) watchMade(node, names[0], sharing, reporter);
  }
  for (const node of source.all("ListComp", "DictComp")) {
    const row = node.kind === "ListComp" ? node.elt : node.value;
    if (
      is(row, "Name", "Attribute") &&
      !node.generators.some(({ target }) => textOf(target).split(/\W+/).includes(textOf(row).split(".")[0]))
    )
      watchMade(node, row, sharing, reporter);
  }
  for (const node of source.all("Call")) {
    const [receiver, row] = [receiverOf(node), node.args.at(-1)];
    if (calledName(node) === "fromkeys" && node.args.length === 2) watchMade(node, row, sharing, reporter);
    else if (/^(append|insert|setdefault)$/.test(calledName(node)) && receiver && row && isFixedRow(row, node))
      watchStored(node, receiver, row, sharing, reporter);
  }
  for (const {
    targets: [target],
    value,
  } of source.all("Assign")) {
    if (target.kind === "Subscript" && isFixedRow(value, target))
      watchStored(target, target.value, value, sharing, reporter);
    else if (target.kind === "Subscript" && value.kind === "Subscript" && textOf(value.value) === textOf(target.value))
      watchNeighbour(target, value, sharing, reporter);
  }
}
