/** The `repr` of a literal, for the front end, which cannot ask the runtime. */

import { codePointAt } from "../text/code-points.ts";
import type { ConstantValue } from "./tree.ts";

const escapedInStr = (): RegExp => /(?! )['\\\p{C}\p{Z}]/gu;
const ESCAPED_IN_BYTES = /['\\]|[^ -~]/g;
const SHORT_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" }),
);

export function constantRepr(constant: ConstantValue): string {
  switch (constant.kind) {
    case "none":
      return "None";
    case "ellipsis":
      return "...";
    case "bool":
      return constant.value ? "True" : "False";
    case "int":
    case "long":
      return String(constant.value);
    case "float":
      return shortestDigits(constant.value).replace(/^\d+$/, "$&.0");
    case "imaginary":
      return `${shortestDigits(constant.value)}j`;
    case "str":
    case "unicode":
      return stringRepr(constant.value);
    case "tuple":
      return `(${constant.items.map(constantRepr).join(", ")}${constant.items.length === 1 ? "," : ""})`;
    case "frozenset":
      return `frozenset({${constant.items.map(constantRepr).join(", ")}})`;
    case "bytes":
      return `b${quote(Array.from(constant.value, (byte) => String.fromCharCode(byte)).join(""), ESCAPED_IN_BYTES)}`;
  }
}

export function stringRepr(text: string): string {
  return quote(text, escapedInStr());
}

/** A float that is not negative, as Python writes the parts of a complex number. */
export function shortestDigits(value: number): string {
  if (value === Number.POSITIVE_INFINITY) return "inf";
  if (value === 0 || (value >= 1e-4 && value < 1e16)) return String(value);
  return value.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
}

function quote(text: string, escaped: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escapedQuote = mark === "'" ? "\\'" : "'";
  return mark + text.replace(escaped, (character) => (character === "'" ? escapedQuote : escapeOf(character))) + mark;
}

function escapeOf(character: string): string {
  const hex = codePointAt(character, 0).toString(16);
  if (hex.length <= 2) return SHORT_ESCAPES.get(character) ?? `\\x${hex.padStart(2, "0")}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
