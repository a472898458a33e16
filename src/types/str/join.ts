import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { collect, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { ListType, PyList, PyTuple, strValue, TupleType, typeName } from "../../runtime/values.ts";

function itemsOf(iterable: Value): readonly Value[] {
  if (iterable instanceof PyList && iterable.type === ListType) return iterable.items;
  if (iterable instanceof PyTuple && iterable.type === TupleType) return iterable.items;
  const iterator = attempt(() => iterate(iterable), TypeErrorType);
  if (iterator === undefined) throw typeError("can only join an iterable");
  return collect(iterator);
}

function itemText(item: Value, index: number): string {
  const text = strValue(item);
  if (text === undefined) throw typeError(`sequence item ${index}: expected str instance, ${typeName(item)} found`);
  return text;
}

export function joinTexts(separator: string, iterable: Value): string {
  const items = itemsOf(iterable);
  for (let i = 0; i < items.length; i++) {
    if (typeof items[i] !== "string") return items.map(itemText).join(separator);
  }
  return items.join(separator);
}
