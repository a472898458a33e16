import { isExactList, isExactTuple } from "../../../runtime/exact.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { collect } from "../../../runtime/iteration.ts";
import { checkSize } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { strValue, typeName, typeOf } from "../../../runtime/values.ts";
import { iterateArgument } from "../arguments/iterables.ts";
import { coerceToText, decodeDefault } from "./coercion.ts";
import { isUnicode, UnicodeType, unicodeOf } from "./unicode.ts";

/** An iterator's items are joined this many at a time, so that they die young instead of all being kept. */
const BATCH_SIZE = 1024;
const NOT_ITERABLE = "can only join an iterable";

/** `skipped` is how many more items came before these, for an error to count. */
function joinAsText(separator: string, items: readonly Value[], skipped: number): Value {
  if (items.length === 1 && typeOf(items[0]) === UnicodeType) return items[0];
  const texts = items.map((item, index) => {
    if (strValue(item) !== undefined) return coerceToText(item);
    throw typeError(`sequence item ${skipped + index}: expected string or Unicode, ${typeName(item)} found`);
  });
  return unicodeOf(texts.join(separator));
}

export function joinItems(separator: string, items: readonly Value[], skipped = 0): Value {
  let index = 0;
  while (index < items.length && typeof items[index] === "string") index++;
  if (index === items.length) return items.join(separator);
  for (; index < items.length; index++) {
    const item = items[index];
    if (isUnicode(item)) return joinAsText(items.length > 1 ? decodeDefault(separator) : "", items, skipped);
    if (strValue(item) === undefined) {
      throw typeError(`sequence item ${skipped + index}: expected string, ${typeName(item)} found`);
    }
  }
  return items.map(strValue).join(separator);
}

/** Joins strings without copying the first, which holds all the earlier batches. */
function extended(batch: readonly Value[], separator: string): string {
  return batch[0] + separator + batch.slice(1).join(separator);
}

export function joinBytes(separator: string, iterable: Value): Value {
  if (isExactList(iterable) || isExactTuple(iterable)) return joinItems(separator, iterable.items);
  const iterator = iterateArgument(iterable, NOT_ITERABLE);
  let batch: Value[] = [];
  let skipped = 0;
  let isPlain = true;
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (batch.length === BATCH_SIZE && isPlain) {
      batch = [extended(batch, separator)];
      skipped += BATCH_SIZE - 1;
    }
    checkSize(skipped + batch.push(item));
    isPlain &&= typeof item === "string";
    pollInterrupt();
  }
  if (skipped === 0 || !isPlain || batch.length === 1) return joinItems(separator, batch, skipped);
  return extended(batch, separator);
}

export function joinUnicode(separator: string, iterable: Value): Value {
  return joinAsText(
    separator,
    isExactList(iterable) ? iterable.items : collect(iterateArgument(iterable, NOT_ITERABLE)),
    0,
  );
}
