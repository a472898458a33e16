import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ListType, PyList, PyTuple, strValue, TupleType, typeName } from "../../runtime/values.ts";

/** An iterator's items are joined this many at a time, so that they die young instead of all being kept. */
const BATCH_SIZE = 1024;

function textsOf(items: readonly Value[], firstIndex: number): string[] {
  return items.map((item, index) => {
    const text = strValue(item);
    if (text !== undefined) return text;
    throw typeError(`sequence item ${firstIndex + index}: expected str instance, ${typeName(item)} found`);
  });
}

/** `firstIndex` is the place of the first item in the whole sequence, which an error names. */
function joinItems(separator: string, items: readonly Value[], firstIndex: number): string {
  for (let i = 0; i < items.length; i++) {
    if (typeof items[i] !== "string") return textsOf(items, firstIndex).join(separator);
  }
  return items.join(separator);
}

function joinIterator(separator: string, iterator: PyObject): string {
  let joined = "";
  let joinedCount = 0;
  let batch: Value[] = [];
  // CPython runs the iterator to its end before it objects to an item, so from a doubtful one on, all are kept.
  let isPlain = true;
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (batch.length === BATCH_SIZE && isPlain) {
      joined += batch.join(separator) + separator;
      joinedCount += BATCH_SIZE;
      batch = [];
    }
    checkSize(joinedCount + batch.push(item));
    isPlain &&= typeof item === "string";
    pollInterrupt();
  }
  return joined + joinItems(separator, batch, joinedCount);
}

export function joinTexts(separator: string, iterable: Value): string {
  const isList = iterable instanceof PyList && iterable.type === ListType;
  if (isList || (iterable instanceof PyTuple && iterable.type === TupleType)) {
    return joinItems(separator, iterable.items, 0);
  }
  const iterator = attempt(() => iterate(iterable), TypeErrorType);
  if (iterator === undefined) throw typeError("can only join an iterable");
  return joinIterator(separator, iterate(iterator));
}
