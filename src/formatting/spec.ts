/** The format specification language, which `str` and the numbers share. */

import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { checkSize, MAX_TEXT } from "../runtime/limits.ts";
import type { Value } from "../runtime/object.ts";
import { strLength } from "../runtime/strings.ts";
import { strValue, typeName } from "../runtime/values.ts";
import { codePointAt } from "../text/code-points.ts";
import { givenName } from "../types/str/arguments.ts";
import { asciiNumeral } from "./numeral.ts";

export interface FormatSpec {
  readonly fill: string;
  /** One of `<`, `>`, `^` and `=`. */
  readonly align: string;
  /** `+`, `-`, a space, or empty if none was given. */
  readonly sign: string;
  /** The `z` option. */
  readonly dropsNegativeZero: boolean;
  readonly alternate: boolean;
  /** 0 if none was given. */
  readonly width: number;
  /** `,`, `_`, or empty. */
  readonly grouping: string;
  readonly precision: number | undefined;
  /** The presentation type, such as `d` or `f`. */
  readonly code: string;
}

/** The code of a spec that names none: `s` for text, `d` for integers, and nothing for floats and complex numbers. */
export type DefaultCode = "s" | "d" | "";

export const specSyntax = {
  /** Its groups are fill, align, sign, `z`, `#`, `0`, width, grouping, precision and code. */
  pattern: (): RegExp => /^(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(0?)(\p{Nd}*)(,_|_,|[,_]?)(?:\.(\p{Nd}*))?(.*)$/su,
  /** How text is aligned when the width starts with a zero. */
  zeroAlignsText: "<",
};

const MOST_REMEMBERED = 256;
const remembered: Record<DefaultCode, Map<string, FormatSpec>> = { s: new Map(), d: new Map(), "": new Map() };

/** `subject` is the value being formatted, whose type an error names. */
export function parseFormatSpec(text: string, subject: Value, defaultCode: DefaultCode): FormatSpec {
  const known = remembered[defaultCode];
  let spec = known.get(text);
  if (spec === undefined) {
    spec = parse(text, subject, defaultCode);
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(text, spec);
  }
  return spec;
}

function parse(text: string, subject: Value, defaultCode: DefaultCode): FormatSpec {
  const [, fill, align, sign, z, hash, zero, widthDigits, grouping, precisionDigits, code] =
    specSyntax.pattern().exec(text) ?? [];
  const width = parseCount(widthDigits);
  if (grouping.length > 1) throw valueError("Cannot specify both ',' and '_'.");
  if (precisionDigits === "") throw valueError("Format specifier missing precision");
  const precision = precisionDigits === undefined ? undefined : parseCount(precisionDigits);
  if (strLength(code) > 1) {
    throw valueError(`Invalid format specifier '${text}' for object of type '${typeName(subject)}'`);
  }
  if (grouping !== "") checkGrouping(grouping, code || defaultCode);
  return {
    fill: fill ?? (zero || " "),
    align: align ?? defaultAlignment(defaultCode === "s", zero !== ""),
    sign,
    dropsNegativeZero: z !== "",
    alternate: hash !== "",
    width,
    grouping,
    precision,
    // To CPython a null character is the code that floats have by default.
    code: code === "\0" && defaultCode === "" ? "" : code || defaultCode,
  };
}

function defaultAlignment(isText: boolean, hasZero: boolean): string {
  if (isText) return hasZero ? specSyntax.zeroAlignsText : "<";
  return hasZero ? "=" : ">";
}

function parseCount(digits: string): number {
  const count = Number(asciiNumeral(digits));
  if (!(count < 2 ** 63)) throw valueError("Too many decimal digits in format string");
  return count;
}

function checkGrouping(grouping: string, code: string): void {
  if ("deEfFgG%".includes(code) || (grouping === "_" && "boxX".includes(code))) return;
  throw valueError(`Cannot specify '${grouping}' with '${showCode(code)}'.`);
}

export function showCode(code: string): string {
  const point = codePointAt(code, 0);
  return point > 32 && point < 128 ? code : `\\x${point.toString(16)}`;
}

export function unknownFormatCode(code: string, subject: Value): PyException {
  return valueError(`Unknown format code '${showCode(code)}' for object of type '${typeName(subject)}'`);
}

/** Checks the argument of a `__format__` method. */
export function formatSpecText(argument: Value): string {
  const text = strValue(argument);
  if (text !== undefined) return text;
  throw typeError(`__format__() argument must be str, not ${givenName(argument)}`);
}

/** Fills text out to the spec's width. With `=` alignment the filling goes between `lead` and the text. */
export function pad(text: string, spec: FormatSpec, lead = ""): string {
  const { fill, align, width } = spec;
  const missing = width === 0 ? 0 : width - lead.length - strLength(text);
  if (missing <= 0) return lead + text;
  checkSize(width * fill.length, MAX_TEXT);
  if (align === "=") return lead + fill.repeat(missing) + text;
  const before = align === ">" ? missing : align === "^" ? Math.floor(missing / 2) : 0;
  return fill.repeat(before) + lead + text + fill.repeat(missing - before);
}
