/** Formatting a float by a specification. */
import { layOutNumber, signText } from "../../formatting/number.ts";
import { type FormatSpec, unknownFormatCode } from "../../formatting/spec.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { floatToText, generalText, shortestText, withPointZero } from "./text.ts";

const DEFAULT_PRECISION = 6;

/** The text of a magnitude. With no code, `marksWhole` makes a whole number end in `.0`. */
function magnitudeText(x: number, spec: FormatSpec, subject: Value, marksWhole: boolean): string {
  const { code, alternate, precision = DEFAULT_PRECISION } = spec;
  if (precision >= 2 ** 31 && "eEfFgGn%".includes(code)) throw valueError("precision too big");
  switch (code) {
    case "e":
    case "E":
    case "f":
    case "F":
    case "g":
    case "G":
      return floatToText(x, code, precision, alternate);
    case "n":
      return floatToText(x, "g", precision, alternate);
    case "%":
      return `${floatToText(x * 100, "f", precision, alternate)}%`;
    case "": {
      const isShortest = spec.precision === undefined;
      const text = isShortest ? shortestText(x, alternate) : generalText(x, precision, alternate, marksWhole ? 1 : 0);
      if (!marksWhole) return text;
      return text.endsWith(".") ? `${text}0` : withPointZero(text);
    }
    default:
      throw unknownFormatCode(code, subject);
  }
}

/** `subject` is the value being formatted, whose type an error names. A part of a complex number does not mark wholes. */
export function formatFloat(x: number, spec: FormatSpec, subject: Value, marksWhole = true): string {
  const text = magnitudeText(Math.abs(x), spec, subject, marksWhole);
  const isNegative = (x < 0 || Object.is(x, -0)) && !(spec.dropsNegativeZero && /^[0.]+(e|%|$)/i.test(text));
  const sign = signText(isNegative, spec.sign);
  const wholeLength = spec.grouping === "" ? 0 : text.search(/\D|$/);
  return layOutNumber(sign, text.slice(0, wholeLength), text.slice(wholeLength), spec);
}
