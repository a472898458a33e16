/** The loops and settings that the functions written in Python call on. */
import { absentNames } from "../../../imports/errors.ts";
import { str, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { collect } from "../../../runtime/iteration.ts";
import { None, tupleOf } from "../../../runtime/values.ts";
import { toArray } from "../construct.ts";
import { arrayOfItems, newArray } from "../core/array.ts";
import { FLOAT64, INT64 } from "../core/dtype.ts";
import { faults } from "../core/faults.ts";
import { countNonzero } from "../indexing/masks.ts";
import { castTo, contiguous, copyOf } from "../loops/copy.ts";
import { factorise, substitute } from "../matrices/elimination.ts";
import { correlate } from "../matrices/products.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import { toCounts } from "./arranging.ts";

export const helperFunctions = functions({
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
