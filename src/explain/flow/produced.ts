/** What a builtin such as `sorted` or `sum` works on, even if that comes from a key function or a generator. */

import { PyFunction } from "../../runtime/calls/function.ts";
import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { Call, Expression, Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { onEarly } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { onRelease, perishable } from "../../tracing/release.ts";
import { bindingOf, parentOf, type Source } from "../../tracing/source.ts";
import { calledName, DEFINITIONS, is, keywordOf, receiverOf } from "../../tracing/syntax.ts";
import { entriesOf, isSequence, itemsOf, type Maybe, SCAN_LIMIT } from "../../tracing/values/inspect.ts";
import { unbound } from "../../tracing/values/routines.ts";

const SORTERS = words(
  "sorted sort min max heappush heappop heapify heappushpop heapreplace nlargest nsmallest insort median",
);

/** The values that each call has been handed so far by its key function or its generator expression. */
const produced = perishable(() => new WeakMap<Node, Value[]>());

export function isSorting(call: Call): boolean {
  return SORTERS.has(calledName(call));
}

export function producedFor(call: Call): readonly Value[] {
  return produced.held.get(call) ?? [];
}

/** The expression for the collection that a sorting call orders. */
export function collectionOf(call: Call): Expression {
  const name = calledName(call);
  return (name === "sort" ? receiverOf(call) : call.args[/^n(larg|small)est/.test(name) ? 1 : 0]) ?? call;
}

function fieldOf(row: Value, field: Value): Maybe {
  if (row instanceof PyDict) return entriesOf(row).find(([name]) => name === field)?.[1];
  return isSequence(row) && typeof field === "number" ? row.items.at(field) : undefined;
}

/** What `key=table.get` and `key=itemgetter(1)` give, which no code of the user's sees. */
function fieldsPickedBy(key: Expression, call: Call, frame: Frame): Value[] | undefined {
  const collection = frame.value(collectionOf(call));
  const isOwnLookup = key.kind === "Attribute" && key.attr === "get" && frame.value(key.value) === collection;
  if (isOwnLookup && collection instanceof PyDict) return entriesOf(collection).map(([, value]) => value);
  const isGetter = key.kind === "Call" && calledName(key) === "itemgetter" && key.args.length === 1;
  const field = isGetter ? frame.value(key.args[0]) : undefined;
  return field === undefined ? undefined : itemsOf(collection)?.flatMap((row) => fieldOf(row, field) ?? []);
}

/** The values that a sorting call, or `sum` and its like, has put side by side. Undefined if they are not known. */
export function comparedBy(call: Call, frame: Frame): readonly Value[] | undefined {
  const key = keywordOf(call, "key");
  const keyFunction = key && frame.value(key);
  const fields = key && fieldsPickedBy(key, call, frame);
  if (fields !== undefined) return fields;
  if (keyFunction !== undefined && keyFunction !== None)
    return unbound(keyFunction) instanceof PyFunction ? produced.held.get(call) : undefined;
  const name = calledName(call);
  const hasComparer = keywordOf(call, "cmp") !== undefined || call.args.length > (name === "sort" ? 0 : 1);
  if (name.startsWith("sort") && hasComparer) return undefined;
  if (/^(min|max|cmp)$/.test(name) && call.args.length > 1)
    return call.args.flatMap((argument) => frame.value(argument) ?? []);
  return itemsOf(frame.value(collectionOf(call))) ?? produced.held.get(call);
}

/** The expressions whose values a call is handed one at a time. */
function feeders(call: Call, source: Source): Node[] {
  const key = keywordOf(call, "key");
  if (key === undefined)
    return call.args.flatMap((argument) => (argument.kind === "GeneratorExp" ? [argument.elt] : []));
  if (key.kind === "Lambda") return [key];
  const methods = key.kind === "Attribute" ? source.all("FunctionDef").filter(({ name }) => name === key.attr) : [];
  return [...(bindingOf(key)?.writes ?? []), ...methods].filter((node) => is(node, ...DEFINITIONS));
}

export function watchProduced(source: Source): void {
  for (const call of source.all("Call")) {
    const nodes = feeders(call, source);
    if (nodes.length === 0) continue;
    let values: Value[] | undefined;
    onRelease(() => {
      values = undefined;
    });
    onEarly(call, "operate", () => {
      values = [];
      produced.held.set(call, values);
    });
    onEarly(call, "value", () => {
      values = undefined;
    });
    for (const node of nodes) {
      onEarly(node, parentOf(node)?.kind === "GeneratorExp" ? "value" : "return", (_frame, value) => {
        // The last one is kept however many came before, since an error is most likely about that one.
        if (values !== undefined) values[Math.min(values.length, SCAN_LIMIT)] = value;
      });
    }
  }
}
