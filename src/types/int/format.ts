/** Formatting an integer by a specification. */
import { layOutNumber, signText } from "../../formatting/number.ts";
import { type FormatSpec, pad, unknownFormatCode } from "../../formatting/spec.ts";
import { fitsInWord } from "../../runtime/conversions.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { fromCodePoint } from "../../runtime/strings.ts";
import { toFloat } from "../float/convert.ts";
import { formatFloat } from "../float/format.ts";
import { absoluteInt } from "./arithmetic.ts";
import { intToText } from "./text.ts";

/** `subject` is the value being formatted: an error names its type, and a float's codes ask it for `__float__`. */
export function formatInt(value: Int, spec: FormatSpec, subject: Value): string {
  const { code } = spec;
  if (code !== "d" && !"bcoxXn".includes(code)) {
    if ("eEfFgG%".includes(code)) return formatFloat(toFloat(subject), spec, subject);
    throw unknownFormatCode(code, subject);
  }
  if (spec.precision !== undefined) throw valueError("Precision not allowed in integer format specifier");
  if (spec.dropsNegativeZero) throw valueError("Negative zero coercion (z) not allowed in integer format specifier");
  if (code === "c") return formatCharacter(value, spec);
  const sign = signText(value < 0, spec.sign);
  if (code === "d" || code === "n") return layOutNumber(sign, intToText(absoluteInt(value)), "", spec);
  const digits = absoluteInt(value).toString(code === "b" ? 2 : code === "o" ? 8 : 16);
  return layOutNumber(
    spec.alternate ? `${sign}0${code}` : sign,
    code === "X" ? digits.toUpperCase() : digits,
    "",
    spec,
  );
}

function formatCharacter(value: Int, spec: FormatSpec): string {
  if (spec.sign !== "") throw valueError("Sign not allowed with integer format specifier 'c'");
  if (spec.alternate) throw valueError("Alternate form (#) not allowed with integer format specifier 'c'");
  if (!fitsInWord(value)) throw overflowError("Python int too large to convert to C long");
  if (value < 0 || value > 0x10ffff) throw overflowError("%c arg not in range(0x110000)");
  return pad(fromCodePoint(Number(value)), spec);
}
