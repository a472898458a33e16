import { indexError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList, PySlice } from "../../runtime/values.ts";
import { positionIn } from "../sequence/arguments.ts";
import { exactItems } from "../sequence/collect.ts";
import { fitBounds, readBounds } from "../slice/indices.ts";
import { pickItems } from "../slice/subscript.ts";
import { assignRun, assignSlice, deleteSlice, removeAt } from "./edit.ts";

export function getListItem(list: PyList, key: Value): Value {
  if (key instanceof PySlice) {
    const bounds = readBounds(key.start, key.stop, key.step);
    return new PyList(pickItems(list.items, fitBounds(bounds, list.items.length)));
  }
  const position = positionIn(list, key, "list");
  if (position < 0) throw indexError("list index out of range");
  return list.items[position];
}

function positionToChange(list: PyList, key: Value): number {
  const position = positionIn(list, key, "list");
  if (position < 0) throw indexError("list assignment index out of range");
  return position;
}

function assignPlainly(list: PyList, { start, stop, step }: PySlice, value: Value): boolean {
  const added = step === None ? exactItems(value) : undefined;
  const from = start === None ? 0 : start;
  const to = stop === None ? list.items.length : stop;
  return added !== undefined && typeof from === "number" && typeof to === "number" && assignRun(list, from, to, added);
}

export function setListItem(list: PyList, key: Value, value: Value): void {
  if (key instanceof PySlice) {
    if (!assignPlainly(list, key, value)) assignSlice(list, key, value);
  } else {
    const position = positionToChange(list, key);
    list.items[position] = value;
  }
}

export function deleteListItem(list: PyList, key: Value): void {
  if (key instanceof PySlice) deleteSlice(list, key);
  else removeAt(list, positionToChange(list, key));
}
