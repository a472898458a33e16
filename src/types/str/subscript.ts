import { findSubscript } from "../../runtime/conversions.ts";
import { indexError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { codePointOffsets, endingOf, strings, strLength, strSlice } from "../../runtime/strings.ts";
import { None, PySlice, typeName } from "../../runtime/values.ts";
import { sliceIndices } from "../slice/indices.ts";
import { SHORTEST_TREE, TextBuilder } from "./building.ts";

/** `text[key]`. */
export function strItem(text: string, key: Value): Value {
  if (typeof key === "number" && key < 0) {
    // No code point takes more than two units.
    const ending = endingOf(text, strings.allNarrow ? -key : -2 * key);
    if (ending.length < text.length) return strItem(ending, key);
  }
  if (typeof key === "number" && strings.allNarrow) {
    const index = key < 0 ? key + text.length : key;
    if (index >= 0 && index < text.length) return text[index];
  }
  return key instanceof PySlice ? strSliceBy(text, key.start, key.stop, key.step) : characterAt(text, key);
}

function characterAt(text: string, key: Value): string {
  const given = findSubscript(key);
  if (given === undefined) throw typeError(`string indices must be integers, not '${typeName(key)}'`);
  const offsets = codePointOffsets(text);
  const length = offsets === undefined ? text.length : offsets.length - 1;
  const index = given < 0 ? given + length : given;
  if (index < 0 || index >= length) throw indexError("string index out of range");
  return offsets === undefined ? text[index] : text.slice(offsets[index], offsets[index + 1]);
}

/** `text[start:stop:step]`, with `None` for what is left out. */
export function strSliceBy(text: string, start: Value, stop: Value, step: Value): string {
  if (strings.allNarrow || codePointOffsets(text) === undefined) {
    if (step === None) {
      // JavaScript's `slice` treats negative and excessive bounds as Python does.
      const from = start === None ? 0 : start;
      const to = stop === None ? text.length : stop;
      if (typeof from === "number" && typeof to === "number") return text.slice(from, to);
    } else if (step === -1 && start === None && stop === None) {
      return pickUnits(text, text.length - 1, -1, text.length);
    }
  }
  return generalSlice(text, new PySlice(start, stop, step));
}

function generalSlice(text: string, slice: PySlice): string {
  const { start, step, count } = sliceIndices(slice, strLength(text));
  if (count === 0) return "";
  if (step === 1) return strSlice(text, start, start + count);
  const offsets = codePointOffsets(text);
  if (offsets === undefined) return pickUnits(text, start, step, count);
  const result = new TextBuilder();
  for (let i = 0, index = start; i < count; i++, index += step) {
    result.add(text.slice(offsets[index], offsets[index + 1]));
  }
  return result.finish();
}

/** An array of each short length, to be overwritten. */
const SHORT_UNITS = Array.from({ length: SHORTEST_TREE }, (_, length) => Array.from({ length }, () => 0));

function pickUnits(text: string, start: number, step: number, count: number): string {
  if (count < SHORT_UNITS.length) {
    const units = SHORT_UNITS[count];
    for (let i = 0; i < count; i++) units[i] = text.charCodeAt(start + i * step);
    return String.fromCharCode.apply(undefined, units);
  }
  const result = new TextBuilder();
  for (let i = 0; i < count; i++) result.addUnit(text.charCodeAt(start + i * step));
  return result.finish();
}
