import { stringValues } from "../../codecs/string-values.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { LookupErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { fromCodePoint, strLength } from "../../runtime/strings.ts";
import { intValue, None, strValue } from "../../runtime/values.ts";
import { codePointAt } from "../../text/code-points.ts";
import { codePointsOf, TextBuilder } from "./building.ts";
import { codeAt, nextOffset } from "./characters.ts";
import { CODE_POINT_COUNT } from "./unicode-data.ts";

/** `table[code]`, or undefined if that raises `LookupError`. */
export function findMapped(table: Value, code: number): Value | undefined {
  if (table instanceof PyDict && table.type === DictType) return table.get(code);
  return attempt(() => getItem(table, code), LookupErrorType);
}

function translation(table: Value, code: number): string {
  const mapped = findMapped(table, code) ?? code;
  if (mapped === None) return "";
  const text = stringValues.textIn(mapped);
  if (text !== undefined) return text;
  const target = intValue(mapped);
  if (target === undefined) throw typeError("character mapping must return integer, None or str");
  if (target < 0 || target >= CODE_POINT_COUNT) throw valueError("character mapping must be in range(0x110000)");
  return fromCodePoint(Number(target));
}

export function translate(text: string, table: Value): string {
  const result = new TextBuilder();
  const knownAscii: (string | undefined)[] = new Array(0x80);
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const code = codeAt(text, offset);
    if (code >= 0x80) result.add(translation(table, code));
    else {
      const mapped = knownAscii[code] ?? translation(table, code);
      knownAscii[code] = mapped;
      result.add(mapped);
    }
  }
  return result.finish();
}

export function tableFromDict(source: Value): PyDict {
  if (!(source instanceof PyDict) || source.type !== DictType) {
    throw typeError("if you give only one argument to maketrans it must be a dict");
  }
  const table = new PyDict();
  source.forEach((key, value) => {
    const text = strValue(key);
    if (text === undefined && intValue(key) === undefined) {
      throw typeError("keys in translate table must be strings or integers");
    }
    if (text !== undefined && strLength(text) !== 1) {
      throw valueError("string keys in translate table must be of length 1");
    }
    table.set(text === undefined ? key : codePointAt(text, 0), value);
  });
  return table;
}

export function tableFromTexts(from: string, to: string, deleted: string): PyDict {
  const sources = codePointsOf(from);
  const targets = codePointsOf(to);
  if (sources.length !== targets.length) throw valueError("the first two maketrans arguments must have equal length");
  const table = new PyDict();
  for (const [index, code] of sources.entries()) table.set(code, targets[index]);
  for (const code of codePointsOf(deleted)) table.set(code, None);
  return table;
}
