/** Making functions from generated source, and the pieces of it that read and move items. */
import { PyComplex } from "../../../types/complex/complex.ts";
import type { DType } from "../core/dtype.ts";
import { joinWords, SAFE_HIGH, WORD, writeWide } from "../core/storage.ts";

const generated = { count: 0 };

/** Compiles `source`, an expression, with each of `helpers` in scope. */
export function generate<Made>(source: string, helpers: Record<string, unknown> = {}): Made {
  const names = Object.keys(helpers);
  const constants = names.map((name, index) => `const ${name}=helpers[${index}];`).join("");
  // V8 would share what it learns between functions that have the same source, so each is numbered.
  return new Function("helpers", `"use strict";${constants}return ${source}//${generated.count++}`)(
    Object.values(helpers),
  );
}

/** An expression for an item. It may use the variable `h`, and the helpers in `ITEM_HELPERS`. */
export function loadCode(dtype: DType, data: string, place: string, asDouble = false): string {
  if (dtype.lanes === 1) return `${data}[${place}]`;
  const [first, second] = [`${data}[(${place})<<1]`, `${data}[(${place})<<1|1]`];
  if (dtype.kind === "c") return `new Complex(${first},${second})`;
  const high = dtype.kind === "u" ? `(${second}>>>0)` : second;
  if (asDouble) return `${high}*${WORD}+(${first}>>>0)`;
  return `((h=${high})<${SAFE_HIGH}&&h>-${SAFE_HIGH}?h*${WORD}+(${first}>>>0):joinWords(${first},h))`;
}

export const ITEM_HELPERS = { Complex: PyComplex, joinWords, writeWide };

/** Statements that copy an item without looking at it. */
export function moveCode(dtype: DType, target: string, to: string, source: string, from: string): string {
  if (dtype.lanes === 1) return `${target}[${to}]=${source}[${from}];`;
  return ["", "|1"].map((lane) => `${target}[(${to})<<1${lane}]=${source}[(${from})<<1${lane}];`).join("");
}
