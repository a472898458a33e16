/** A copy of only the outer level, or a view of an array, that is taken for a separate thing. */

import { PyDict } from "../../../runtime/dict.ts";
import type { PyObject } from "../../../runtime/object.ts";
import { ShapedArray } from "../../../runtime/shaped.ts";
import { PyList } from "../../../runtime/values.ts";
import type { Expression, Node, Subscript } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { quote } from "../../../tracing/quoting.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import { calledName, enclosing, is, isInside, receiverOf, rootOf, targetFor } from "../../../tracing/syntax.ts";
import { isInstance, isMutableContainer, type Maybe, partsOf } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, describeChange, isCopyName, type Sharing } from "./sharing.ts";

const MAX_ROWS = 50;

interface Copying {
  readonly node: Expression;
  readonly original: Expression;
  readonly sharing: Sharing;
  readonly reporter: Reporter;
}

/** What an expression makes a shallow copy of. */
function copiedBy(node: Expression): Expression | undefined {
  if (node.kind === "Subscript") return node.value;
  if (node.kind === "Dict") return node.keys[0] === undefined ? node.values[0] : undefined;
  if (node.kind === "List")
    return node.elts.length === 1 && node.elts[0].kind === "Starred" ? node.elts[0].value : undefined;
  if (node.kind !== "Call" || !/^(copy|list|dict|reshape|ravel)$/.test(calledName(node))) return undefined;
  return node.args.length === 1 && calledName(node) !== "reshape" ? node.args[0] : receiverOf(node);
}

function draftFor({ node, original }: Copying, change: Change, surprised: PyObject, read: Node): Draft {
  const isView = surprised instanceof ShapedArray;
  const target = targetFor(node);
  const what = isView
    ? `is a view of the data in ${quote(original)}, not a copy`
    : `makes a new container, but what is inside it is still shared with ${quote(original)}`;
  const both = target ? `both ${quote(target)} and ${quote(original)}` : "both";
  const outcome = `${describeChange(change)} changed ${both}, and ${quote(read)} is now ${shown(surprised)}`;
  return {
    at: node,
    label: isView ? "this is a view of the same data" : "this copies only the outer level",
    message: `${quote(node)} ${what}. So ${outcome}.`,
    fix: isView
      ? `Copy it: ${quote(`${textOf(node)}.copy()`)}.`
      : `Copy every level: ${quote(`copy.deepcopy(${textOf(original)})`)}.`,
    related: [
      [changeNode(change), "this changes both"],
      [read, "the change shows here"],
    ],
  };
}

/** The container that a changed row was reached through: the `grid` of `grid[0][1] = 5`, or of `for row in grid`. */
function routeOf({ object }: Change, frame: Frame): Maybe {
  if (is(object, "Subscript", "Attribute")) return frame.value(object.value);
  const loop = enclosing(object, "For");
  const isLoopRow = loop !== undefined && bindingOf(object)?.writes.some((write) => isInside(write, loop.target));
  if (!isLoopRow) return undefined;
  const { iter } = loop;
  return frame.value(iter.kind === "Call" && calledName(iter) === "enumerate" ? iter.args[0] : iter);
}

function watchSharedRows(copying: Copying, from: PyObject, made: PyObject): void {
  const { node, sharing, reporter } = copying;
  const isNamedCopy = isCopyName(targetFor(node) ?? node) || calledName(node) === "copy";
  for (const row of partsOf(made, MAX_ROWS).filter(isMutableContainer)) {
    sharing.listen(row, node, (change, frame) => {
      // Records have a life of their own, and a second list of them is commonly made just to reorder them.
      if (made instanceof PyList && !(row instanceof PyList) && !isNamedCopy) return;
      const route = routeOf(change, frame);
      if (route !== made && route !== from) return;
      const other = route === made ? from : made;
      sharing.awaitLook(
        other,
        (read) => partsOf(other, MAX_ROWS).includes(row) && reporter.report(draftFor(copying, change, other, read)),
      );
    });
  }
}

/** Writing through a view is usually meant. It is not if the two are then set side by side, or one is called a copy. */
function watchView(copying: Copying, from: PyObject, made: PyObject): void {
  const { node, original, sharing, reporter } = copying;
  const isNamedCopy = [targetFor(node) ?? node, original].some(isCopyName);
  for (const [changed, other] of [
    [made, from],
    [from, made],
  ]) {
    sharing.listen(changed, node, (change) => {
      const seen = new Set<PyObject>(isNamedCopy ? [changed] : []);
      for (const array of [changed, other]) {
        sharing.awaitLook(array, (read) => {
          const isOnlyItem = parentOf(read)?.kind === "Subscript" || parentOf(read)?.kind === "Return";
          if (!isOnlyItem && seen.add(array).size > 1) reporter.report(draftFor(copying, change, array, read));
        });
      }
    });
  }
}

function isSlicing({ slice }: Subscript): boolean {
  return slice.kind === "Slice" || (slice.kind === "Tuple" && slice.elts.some(({ kind }) => kind === "Slice"));
}

/** Whether the copy takes the place of what it was made from. */
function replaces(node: Expression, original: Expression): boolean {
  const target = targetFor(node);
  return target !== undefined && textOf(rootOf(target)) === textOf(original);
}

function watchCopy(copying: Copying): void {
  const { node, original, sharing } = copying;
  sharing.watchLooks();
  sample(node, "value", (frame, made) => {
    const from = frame.value(original);
    if (typeof from !== "object" || typeof made !== "object" || from === made) return;
    if (made instanceof ShapedArray) {
      if (calledName(node) !== "copy") watchView(copying, from, made);
      return;
    }
    const isWhole = node.kind !== "Subscript" || textOf(node.slice) === ":";
    const hasRows = from instanceof PyList || from instanceof PyDict || isInstance(from);
    if (isWhole && hasRows) watchSharedRows(copying, from, made);
  });
}

export function watchCopies(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const { value: node } of source.all("Assign", "Return")) {
    if (node === undefined || (node.kind === "Subscript" && !isSlicing(node))) continue;
    const original = copiedBy(node);
    if (is(original, "Name", "Attribute") && !replaces(node, original))
      watchCopy({ node, original, sharing, reporter });
  }
}
