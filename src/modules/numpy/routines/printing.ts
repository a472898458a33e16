/** What `_printing.py` calls on to lay out arrays and numbers. */
import { isTrue, str, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { collect } from "../../../runtime/iteration.ts";
import type { Value } from "../../../runtime/object.ts";
import { None, tupleOf } from "../../../runtime/values.ts";
import { toFloat } from "../../../types/float/convert.ts";
import { toArray } from "../construct.ts";
import { positional, scientific } from "../core/digits.ts";
import { arrayRepr, arrayStr, arrayText, printing } from "../printing/arrays.ts";
import type { PrintOptions } from "../printing/formats.ts";

function readPrintOptions(given: Value): PrintOptions {
  const [edgeItems, threshold, lineWidth, precision, floatMode, suppress, nan, infinity, sign, formatters] =
    collect(given);
  return {
    edgeItems: Math.max(toSize(edgeItems), 0),
    threshold: toFloat(threshold),
    lineWidth: toFloat(lineWidth),
    precision: precision === None ? Infinity : toSize(precision),
    floatMode: str(floatMode),
    suppressesSmall: isTrue(suppress),
    nanText: str(nan),
    infinityText: str(infinity),
    sign: str(sign),
    formatters,
  };
}

export const printingFunctions = functions({
  _set_print_options: {
    signature: "options, /",
    doc: "Changes how arrays are printed.",
    call(options) {
      printing.options = readPrintOptions(options);
      return None;
    },
  },
  _array_text: {
    signature: "array, options, separator, before, after, /",
    doc: "The bracketed items of an array.",
    call: (array, options, separator, before, after) =>
      arrayText(toArray(array), str(separator), toSize(before), toSize(after), readPrintOptions(options)),
  },
  _describe: {
    signature: "array, options, is_repr, /",
    doc: "The repr or the str of an array, under other options.",
    call: (array, options, isRepr) =>
      (isTrue(isRepr) ? arrayRepr : arrayStr)(toArray(array), readPrintOptions(options)),
  },
  _numeral: {
    signature: "size, is_scientific, most, least, /",
    doc: "The whole part, fraction and exponent of a finite magnitude.",
    call(value, isScientific, most, least) {
      const notation = isTrue(isScientific) ? scientific : positional;
      const { whole, fraction, exponent } = notation(
        toFloat(value),
        toArray(value).dtype,
        toFloat(most),
        toSize(least),
      );
      return tupleOf([whole, fraction, exponent]);
    },
  },
});
