/** Assignment in its three forms, and `del`. */
import type { AnnAssign, Assign, AugAssign, BinOp, Expression, List, Tuple } from "../../syntax/tree.ts";
import { type Operand, text } from "../ir.ts";
import { lowerOperand, withWordShortcut } from "./arithmetic.ts";
import { operation } from "./builder.ts";
import { startingAtName } from "./calls.ts";
import type { Context } from "./context.ts";
import { fitsInOperands } from "./displays.ts";
import { lowerAnnotation } from "./functions.ts";
import { deleteName, loadName, moveToName, storeName } from "./names.ts";

function isSequence(node: Expression): node is Tuple | List {
  return node.kind === "Tuple" || node.kind === "List";
}

export function assign(context: Context, target: Expression, value: Operand): void {
  const { builder, scope } = context;
  if (target.kind === "Name") storeName(context, target.id, value, target);
  else if (target.kind === "Attribute") {
    const operands = [context.expression(target.value), value];
    builder.run({ kind: "setAttribute", name: scope.mangle(target.attr) }, operands, startingAtName(target, target));
  } else if (target.kind === "Subscript") {
    builder.run(
      { kind: "setItem" },
      [context.expression(target.value), context.expression(target.slice), value],
      target,
    );
  } else if (target.kind === "Starred") context.assign(target.value, value);
  else if (isSequence(target)) {
    const results = target.elts.map(() => builder.temporary());
    const starAt = target.elts.findIndex((item) => item.kind === "Starred");
    const action = { kind: "unpack", starAt: starAt < 0 ? undefined : starAt } as const;
    builder.add({ kind: "compute", operation: operation(action, [value], target), results });
    for (const [index, item] of target.elts.entries()) context.assign(item, results[index]);
  }
}

export function lowerAssign(context: Context, { targets, value }: Assign): void {
  const { builder } = context;
  const [target] = targets;
  if (targets.length === 1 && target.kind === "Name") moveToName(context, target.id, context.expression(value), target);
  else if (targets.length === 1 && isSequence(target) && value.kind === "Tuple" && isPairwise(target, value)) {
    const values = value.elts.map((item) => builder.snapshot(context.expression(item), item));
    for (const [index, item] of target.elts.entries()) {
      if (item.kind === "Name") moveToName(context, item.id, values[index], item);
      else context.assign(item, values[index]);
    }
  } else {
    const result = context.expression(value);
    const kept = targets.length === 1 ? result : builder.snapshot(result, value);
    for (const each of targets) context.assign(each, kept);
  }
}

/** Whether `a, b = c, d` needs no tuple. */
function isPairwise(target: Tuple | List, value: Tuple): boolean {
  return target.elts.length === value.elts.length && fitsInOperands(target.elts) && fitsInOperands(value.elts);
}

export function lowerAugAssign(context: Context, node: AugAssign): void {
  const { builder } = context;
  const { target } = node;
  const update = (old: Operand): Operand =>
    builder.compute(
      { kind: "binary", operator: node.op, inPlace: true },
      [old, lowerOperand(context, node.value)],
      node,
    );
  if (target.kind === "Name") {
    const spelledOut: BinOp = { ...node, kind: "BinOp", left: target, right: node.value };
    const value = withWordShortcut(context, spelledOut, () => update(loadName(context, target.id, target)));
    moveToName(context, target.id, value, target);
  } else if (target.kind === "Attribute") {
    const object = context.expression(target.value);
    const name = context.scope.mangle(target.attr);
    const span = startingAtName(target, target);
    builder.run(
      { kind: "setAttribute", name },
      [object, update(builder.compute({ kind: "getAttribute", name }, [object], span))],
      span,
    );
  } else {
    const place = [context.expression(target.value), context.expression(target.slice)];
    builder.run(
      { kind: "setItem" },
      [...place, update(builder.compute({ kind: "getItem", isOperand: true }, place, target))],
      target,
    );
  }
}

export function lowerAnnAssign(context: Context, node: AnnAssign): void {
  const { builder, scope, compilation } = context;
  const { target } = node;
  if (node.value !== undefined) context.assign(target, context.expression(node.value));
  else if (target.kind !== "Name") {
    context.expression(target.value);
    if (target.kind === "Subscript") context.expression(target.slice);
  }
  if (scope.kind !== "module" && scope.kind !== "class") return;
  if (node.simple && target.kind === "Name") {
    const annotation = lowerAnnotation(context, node.annotation);
    const annotations = builder.compute({ kind: "loadGlobal", name: "__annotations__", inNamespace: true }, [], node);
    builder.run({ kind: "setItem" }, [annotations, text(scope.mangle(target.id)), annotation], node);
  } else if (!compilation.futureAnnotations) context.expression(node.annotation);
}

export function lowerDeletion(context: Context, target: Expression): void {
  const { builder, scope } = context;
  if (target.kind === "Name") deleteName(context, target.id, target);
  else if (target.kind === "Attribute") {
    builder.perform(
      "deleteAttribute",
      [context.expression(target.value), text(scope.mangle(target.attr))],
      startingAtName(target, target),
    );
  } else if (target.kind === "Subscript") {
    builder.perform("deleteItem", [context.expression(target.value), context.expression(target.slice)], target);
  } else if (isSequence(target)) for (const item of target.elts) lowerDeletion(context, item);
}
