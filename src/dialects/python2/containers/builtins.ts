/** The builtins that run through iterables. Those that are lazy in 3.13 give lists here. */

import { extreme, extremeFunctions } from "../../../builtins/iteration/extremes.ts";
import { reduce } from "../../../modules/functools/reduce.ts";
import { isTrue, lengthOf } from "../../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../../runtime/define/builtin-function.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { iterate } from "../../../runtime/iteration.ts";
import { checkSize } from "../../../runtime/limits.ts";
import { NO_KEYWORDS, type PyObject, type Value } from "../../../runtime/object.ts";
import { getItem } from "../../../runtime/operators/items.ts";
import { callee } from "../../../runtime/special.ts";
import { None, PyList, PyTuple, strValue, tupleOf } from "../../../runtime/values.ts";
import { newItems } from "../../../types/sequence/arrays.ts";
import { askLength, exactItems, itemsOf } from "../../../types/sequence/collect.ts";
import { iterateArgument, iterateArguments } from "../arguments/iterables.ts";
import { isUnicode, unicodeOf } from "../text/unicode.ts";

/** Adds to a result that may never end. */
function append(items: Value[], item: Value): void {
  if ((items.push(item) & 0xfff) !== 0) return;
  checkSize(items.length);
  pollInterrupt();
}

function mapOne(transform: Value, iterable: Value): Value[] {
  if (transform === None) return itemsOf(iterable);
  const source = iterateArgument(iterable, "argument 2 to map() must support iteration");
  askLength(iterable);
  const target = callee(transform);
  const results: Value[] = [];
  for (let item = source.next(); item !== undefined; item = source.next()) append(results, target.call(item));
  return results;
}

/** Runs until the longest iterable ends, with None standing in for the others. */
function mapMany(transform: Value, iterables: readonly Value[]): Value[] {
  const sources: (PyObject | undefined)[] = iterables.map((iterable, index) =>
    iterateArgument(iterable, `argument ${index + 2} to map() must support iteration`),
  );
  const results: Value[] = [];
  for (let active = sources.length; ; ) {
    const row = newItems(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const item = sources[i]?.next();
      if (item === undefined && sources[i] !== undefined) active--;
      if (item === undefined) sources[i] = undefined;
      row[i] = item ?? None;
    }
    if (active === 0) return results;
    append(results, transform === None ? new PyTuple(row) : callee(transform).callWith(row, NO_KEYWORDS));
  }
}

function passes(predicate: Value, item: Value): boolean {
  return isTrue(predicate === None ? item : callee(predicate).call(item));
}

function filterItems(predicate: Value, iterable: Value): Value[] {
  const source = iterate(iterable);
  askLength(iterable);
  const kept: Value[] = [];
  for (let item = source.next(); item !== undefined; item = source.next()) {
    if (passes(predicate, item)) append(kept, item);
    else pollInterrupt();
  }
  return kept;
}

/** A string or tuple is read by index, which a subclass can tell. */
function filterByIndex(predicate: Value, sequence: Value, length: number): Value[] {
  const kept: Value[] = [];
  for (let i = 0; i < length; i++) {
    const item = getItem(sequence, i);
    if (passes(predicate, item)) kept.push(item);
  }
  return kept;
}

function filterText(predicate: Value, original: Value, text: string): Value {
  const kind = isUnicode(original) ? "unicode" : "str";
  const pieces = filterByIndex(predicate, original, lengthOf(isUnicode(original) ? unicodeOf(text) : text)).map(
    (item) => {
      const piece = isUnicode(item) === isUnicode(original) ? strValue(item) : undefined;
      if (piece === undefined) throw typeError(`can't filter ${kind} to ${kind}: __getitem__ returned different type`);
      return piece;
    },
  );
  return isUnicode(original) ? unicodeOf(pieces.join("")) : pieces.join("");
}

function filter(predicate: Value, iterable: Value): Value {
  const text = strValue(iterable);
  if (text !== undefined) return filterText(predicate, iterable, text);
  if (iterable instanceof PyTuple) return tupleOf(filterByIndex(predicate, iterable, iterable.items.length));
  return new PyList(filterItems(predicate, iterable));
}

function zipArrays(columns: readonly (readonly Value[])[]): Value[] {
  const rows = newItems(columns.reduce((least, { length }) => Math.min(least, length), columns[0].length));
  for (let i = 0; i < rows.length; i++) {
    const row = columns.length === 2 ? [columns[0][i], columns[1][i]] : newItems(columns.length);
    if (columns.length !== 2) for (let j = 0; j < row.length; j++) row[j] = columns[j][i];
    rows[i] = new PyTuple(row);
  }
  return rows;
}

function zip(iterables: readonly Value[]): Value[] {
  if (iterables.length === 0) return [];
  const columns = iterables.map(exactItems);
  if (columns.every((column) => column !== undefined)) return zipArrays(columns);
  for (const iterable of iterables) askLength(iterable);
  const sources = iterateArguments("zip", iterables);
  for (const rows: Value[] = []; ; ) {
    const row = newItems(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const item = sources[i].next();
      if (item === undefined) return rows;
      row[i] = item;
    }
    append(rows, new PyTuple(row));
  }
}

/** As in 3.13, but without `default`, and a key of None is called like any other. */
function extremeFunction(name: "min" | "max"): FunctionDefinition {
  const { doc, shortcut } = extremeFunctions[name];
  return {
    signature: "iterable, /, *others, **keywords",
    doc,
    shortcut,
    arityError: () => `${name} expected 1 arguments, got 0`,
    call(first, others: PyTuple, keywords: PyDict) {
      const key = keywords.get("key");
      if (keywords.size > (key === undefined ? 0 : 1)) throw typeError(`${name}() got an unexpected keyword argument`);
      return extreme(name, first, others.items, key);
    },
  };
}

export const reduceFunction: FunctionDefinition = {
  signature: "function, sequence, initial=?, /",
  doc: "Combines the items of an iterable from left to right, with a function of two arguments.",
  call: reduce,
};

export const iterationFunctions = functions({
  map: {
    signature: "function, sequence, /, *sequences",
    doc: "A list of the results of calling a function with one item from each iterable. None stands in for a short one.",
    arityError: () => "map() requires at least two args",
    shortcut: (transform, first, excess) =>
      transform === undefined || first === undefined || excess !== undefined
        ? undefined
        : new PyList(mapOne(transform, first)),
    call: (transform, first, { items }: PyTuple) =>
      new PyList(items.length === 0 ? mapOne(transform, first) : mapMany(transform, [first, ...items])),
  },
  filter: {
    signature: "function, sequence, /",
    doc: "The items for which a function is true, or that are true themselves: a list, unless given a string or tuple.",
    call: filter,
  },
  zip: {
    signature: "*sequences",
    doc: "A list of tuples of one item from each iterable, until the shortest ends.",
    call: (iterables: PyTuple) => new PyList(zip(iterables.items)),
  },
  reduce: reduceFunction,
  min: extremeFunction("min"),
  max: extremeFunction("max"),
});
