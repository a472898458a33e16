import { toHostText } from "../../runtime/strings.ts";
import { isPlainUnit } from "./cursor.ts";

const SHORT_ESCAPES = new Map(
  Object.entries({ '"': '\\"', "\\": "\\\\", "\b": "\\b", "\f": "\\f", "\n": "\\n", "\r": "\\r", "\t": "\\t" }),
);

/** Quotes, backslashes and control characters. */
const SPECIAL = /[^ !#-[\]-\uffff]/g;
/** The same, and everything past printable ASCII. */
const SPECIAL_OR_WIDE = /[^ !#-[\]-~]/g;

function escapeUnit(unit: string): string {
  return SHORT_ESCAPES.get(unit) ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function isPlain(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!isPlainUnit(text.charCodeAt(i))) return false;
  return true;
}

export function quote(text: string): string {
  return `"${isPlain(text) ? text : text.replace(SPECIAL, escapeUnit)}"`;
}

export function quoteAsAscii(text: string): string {
  return `"${isPlain(text) ? text : toHostText(text).replace(SPECIAL_OR_WIDE, escapeUnit)}"`;
}
