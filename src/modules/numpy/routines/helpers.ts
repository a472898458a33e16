/** The loops and settings that the functions written in Python call on. */
import { absentNames } from "../../../imports/errors.ts";
import { isTrue, str, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { collect } from "../../../runtime/iteration.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import { None, type PyTuple, tupleOf } from "../../../runtime/values.ts";
import { toFloat } from "../../../types/float/convert.ts";
import { arrayOfItems, newArray } from "../core/array.ts";
import { toArray } from "../core/construct.ts";
import { DType, FLOAT64, INT64 } from "../core/dtype.ts";
import { toDType } from "../core/dtype-names.ts";
import { faults } from "../core/faults.ts";
import { canCast, castingOf, promote, resultType } from "../core/promotion.ts";
import { countNonzero } from "../indexing/masks.ts";
import { castTo, contiguous, copyOf } from "../loops/copy.ts";
import { arrayRepr, arrayStr, arrayText, printing } from "../printing/arrays.ts";
import { positional, scientific } from "../printing/digits.ts";
import type { PrintOptions } from "../printing/formats.ts";
import { toOperand } from "../ufuncs/apply.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import { toCounts } from "./arranging.ts";
import { factorise, substitute } from "./elimination.ts";
import { correlate } from "./products.ts";

function readPrintOptions(given: Value): PrintOptions {
  const [edgeItems, threshold, lineWidth, precision, floatMode, suppress, nan, infinity, sign, formatters] =
    collect(given);
  return {
    ...{ edgeItems: Math.max(toSize(edgeItems), 0), threshold: toFloat(threshold), lineWidth: toFloat(lineWidth) },
    ...{
      precision: precision === None ? Infinity : toSize(precision),
      floatMode: str(floatMode),
      suppressesSmall: isTrue(suppress),
    },
    ...{ nanText: str(nan), infinityText: str(infinity), sign: str(sign), formatters },
  };
}

export const typeFunctions = functions({
  promote_types: {
    signature: "type1, type2, /",
    doc: "The smallest dtype to which both can be cast safely.",
    call: (a, b) => promote(toDType(a), toDType(b)),
  },
  result_type: {
    signature: "*arrays_and_dtypes",
    doc: "The dtype that an operation on these would have.",
    call({ items }: PyTuple) {
      if (items.length === 0) throw valueError("at least one array or dtype is required");
      const namesDType = (item: Value): boolean =>
        item instanceof DType || item instanceof PyType || typeof item === "string" || item === None;
      return resultType(items.map((item) => (namesDType(item) ? { dtype: toDType(item) } : toOperand(item))));
    },
  },
  _can_cast: {
    signature: "from_, to, casting, /",
    doc: "Whether a rule allows a cast between two dtypes.",
    call: (from, to, casting) => canCast(toDType(from), toDType(to), castingOf(casting)),
  },
});

export const helperFunctions = functions({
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
      const size = toArray(value);
      const { whole, fraction, exponent } = (isTrue(isScientific) ? scientific : positional)(
        toFloat(value),
        size.dtype,
        toFloat(most),
        toSize(least),
      );
      return tupleOf([whole, fraction, exponent]);
    },
  },
  _set_fault_modes: {
    signature: "modes, /",
    doc: "What to do on division by zero, overflow, underflow and an invalid result.",
    call(modes) {
      faults.modes = collect(modes).map(str);
      const watchesUnderflow = faults.modes[2] !== "ignore";
      if (watchesUnderflow !== faults.watchesUnderflow) {
        for (const ufunc of Object.values(UFUNCS)) ufunc.known.length = 0;
      }
      faults.watchesUnderflow = watchesUnderflow;
      return None;
    },
  },
  _note_absent: {
    signature: "names, /",
    doc: "Tells the import system of dotted names that only NumPy itself has.",
    call(names) {
      for (const name of collect(names)) absentNames.add(str(name));
      return None;
    },
  },
  _count_nonzero: { signature: "a, /", doc: "How many items are true.", call: (value) => countNonzero(toArray(value)) },
  _tally: {
    signature: "bins, weights, length, /",
    doc: "How often each integer below a length occurs, or the sum of its weights.",
    call(given, weights, length) {
      const bins = toCounts(given);
      const result = newArray(FLOAT64, [toSize(length)]);
      const totals = result.numbers();
      const amounts = weights === None ? undefined : contiguous(toArray(weights), FLOAT64).numbers();
      for (let i = 0; i < bins.length; i++) totals[bins[i]] += amounts === undefined ? 1 : amounts[i];
      return weights === None ? castTo(result, INT64) : result;
    },
  },
  _correlate: {
    signature: "signal, weights, first, count, /",
    doc: "The products of the weights with successive windows of a signal.",
    call: (signal, weights, first, count) => correlate(toArray(signal), toArray(weights), toSize(first), toSize(count)),
  },
  _eliminate: {
    signature: "matrix, sides, /",
    doc: "The triangular factors of a real square matrix, its row swaps, and its solutions for the columns of sides.",
    call(matrix, given) {
      const [factors, sides] = [matrix, given].map((value) => copyOf(toArray(value), "C", FLOAT64));
      const pivots = factorise(factors.numbers(), factors.shape[0]);
      if (sides.size > 0) substitute(factors.numbers(), pivots, sides.numbers(), sides.shape[1]);
      return tupleOf([factors, arrayOfItems(INT64, pivots), sides]);
    },
  },
});
