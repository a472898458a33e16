/** One object in several places of one container: `[row] * 3`, or the same row appended on every turn. */

import { PyDict } from "../../../runtime/dict.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import type { Node, Subscript } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { bindingOf, isTarget, type NodeOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import {
  calledName,
  enclosing,
  is,
  isInside,
  itemsOfDisplay,
  operandsOf,
  receiverOf,
  statementOf,
  targetFor,
} from "../../../tracing/syntax.ts";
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

/** The comprehension that would have made a new row for each place. */
function comprehensionFor(cause: Node): string | undefined {
  if (cause.kind === "Call" && calledName(cause) === "fromkeys")
    return `{key: ${textOf(cause.args[1])} for key in ${textOf(cause.args[0])}}`;
  if (cause.kind !== "BinOp") return undefined;
  const [list, count] = cause.left.kind === "List" ? [cause.left, cause.right] : [cause.right, cause.left];
  const item = list.kind === "List" ? list.elts[0] : undefined;
  return item && item.kind !== "Name" ? `[${textOf(item)} for _ in range(${textOf(count)})]` : undefined;
}

function fixFor(cause: Node, row: Node | undefined): string {
  const comprehension = comprehensionFor(cause);
  if (comprehension !== undefined) return `Make each one separately: ${quote(comprehension)}.`;
  const example = row ? `, such as ${quote(`copy.copy(${textOf(row)})`)}` : "";
  return `Make a new one for each place, or store a copy${example}.`;
}

function draftFor(cause: Node, rowNode: Node | undefined, container: Value, row: PyObject, change: Change): Draft {
  const target =
    targetFor(cause) ?? (cause.kind === "Call" && calledName(cause) !== "fromkeys" ? receiverOf(cause) : undefined);
  const noun = nounFor(row);
  const places = `${timesIn(container, row)} places${target ? ` of ${quote(target)}` : ""}`;
  return {
    at: cause,
    label: `this stores one ${noun} several times, without copying it`,
    message:
      `${quote(cause)} put the very same ${noun} in ${places}. ` +
      `So ${describeChange(change)} changed them all, giving ${shown(container)}.`,
    fix: fixFor(cause, rowNode),
    related: [[changeNode(change), "this changes all of them"]],
  };
}

function draftForEmptied(cause: Node, row: Node, container: Value, change: Change): Draft {
  return {
    at: cause,
    label: `this stores ${quote(row)} itself, not a copy`,
    message:
      `${quote(cause)} copies nothing. ` +
      `So ${describeChange(change)} also emptied what had been stored, leaving ${shown(container)}.`,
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
  sample(node, node.kind === "Call" ? "value" : "store", (frame) => {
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
      const isEmptied = calledName(change.node) === "clear" && textOf(change.object) === textOf(rowNode);
      if (isEmptied && timesIn(container, row) === 1)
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

/** A name that stands twice in a display. One record under two keys is a synonym, unless it is a pattern. */
function repeatedName(display: NodeOf<"List" | "Dict">): Node | undefined {
  const names = itemsOfDisplay(display).filter((item) => item.kind === "Name");
  const areRows = display.kind === "List" || names.some((name) => isPatternName(name) || /row|list/.test(name.id));
  return areRows && new Set(names.map(textOf)).size < names.length && !isTarget(display) ? names[0] : undefined;
}

/** What a comprehension stores on every turn, if that has nothing to do with its targets. */
function unchangingRow(node: NodeOf<"ListComp" | "DictComp">): Node | undefined {
  const row = node.kind === "ListComp" ? node.elt : node.value;
  if (!is(row, "Name", "Attribute")) return undefined;
  const [root] = textOf(row).split(".");
  return node.generators.some(({ target }) => textOf(target).split(/\W+/).includes(root)) ? undefined : row;
}

export function watchRows(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const node of source.all("BinOp")) {
    const mayRepeat = node.op === "*" && operandsOf(node).some((side) => is(side, "List", "Tuple", "Name"));
    if (mayRepeat) watchMade(node, undefined, sharing, reporter);
  }
  for (const node of source.all("List", "Dict", "ListComp", "DictComp")) {
    const row = is(node, "List", "Dict") ? repeatedName(node) : unchangingRow(node);
    if (row !== undefined) watchMade(node, row, sharing, reporter);
  }
  for (const node of source.all("Call")) {
    const [receiver, row] = [receiverOf(node), node.args.at(-1)];
    if (calledName(node) === "fromkeys" && node.args.length === 2) watchMade(node, row, sharing, reporter);
    else if (/^(append|insert|setdefault)$/.test(calledName(node)) && receiver && row && isFixedRow(row, node))
      watchStored(node, receiver, row, sharing, reporter);
  }
  for (const { targets, value } of source.all("Assign")) {
    const [target] = targets;
    if (target.kind === "Subscript" && isFixedRow(value, target))
      watchStored(target, target.value, value, sharing, reporter);
    else if (target.kind === "Subscript" && value.kind === "Subscript" && textOf(value.value) === textOf(target.value))
      watchNeighbour(target, value, sharing, reporter);
  }
}
