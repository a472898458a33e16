/** What to say of an operation on a whole list that was meant for each of its items. */
import type { Value } from "../../../runtime/object.ts";
import type { Node } from "../../../syntax/tree.ts";
import { quote } from "../../../tracing/quoting.ts";
import { textOf } from "../../../tracing/source.ts";
import { isNumber, isSequence, type Maybe } from "../../../tracing/values/inspect.ts";
import { kindOf, shown } from "../../../tracing/values/show.ts";
import type { Draft } from "../rule.ts";

export function holdsNumbers(value: Maybe, depth = 0): boolean {
  if (typeof value === "object" && /^(x?range|dict_values|map|generator)$/.test(value.type.name)) return depth === 0;
  return (
    isSequence(value) &&
    value.items.slice(0, 20).every((item) => isNumber(item) || (depth === 0 && holdsNumbers(item, 1)))
  );
}

/** The operation with one item in place of the list. */
export function itemwise(operation: Node, list: Node): string {
  const [whole, part] = [textOf(operation), textOf(list)];
  const offset =
    list.line === operation.line
      ? whole.indexOf(part, Math.min(list.column - operation.column, whole.lastIndexOf(part)))
      : whole.indexOf(part);
  const each = `${whole.slice(0, offset)}item${whole.slice(offset + part.length)}`;
  return `[${operation.kind === "AugAssign" ? each.replace(/(\S)= /, "$1 ") : each} for item in ${part}]`;
}

export function draftFor(operation: Node, list: Node, value: Value, outcome: string, fix?: string): Draft {
  return {
    at: operation,
    label: `this works on ${quote(list)} as a whole`,
    message:
      `${quote(list)} is ${kindOf(value)}, ${shown(value)}. ` +
      `Unlike a NumPy array, it does not apply an operation to each of its items: ${quote(operation)} ${outcome}.`,
    fix:
      fix ??
      `Work on one item at a time, as in ${quote(itemwise(operation, list))}, ` +
        "or make it an array with `numpy.array`.",
  };
}
