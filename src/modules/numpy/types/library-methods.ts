/** The methods of `ndarray` that are written in Python, and the attributes that only NumPy's own has. */
import { callUnpacked } from "../../../runtime/calls/forward.ts";
import { type Member, type Members, methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { attributeError } from "../../../runtime/exceptions/errors.ts";
import type { PyObject } from "../../../runtime/object.ts";
import type { PyTuple } from "../../../runtime/values.ts";
import { ArrayType, type NDArray } from "../core/array.ts";
import { fromLibrary } from "../core/errors.ts";

/** A method that calls a function of the library, with the object as its first argument. */
export function forwarded<Self extends PyObject>(module: string, name: string, doc: string): Member<Self> {
  let target: PyObject | undefined;
  return {
    signature: "*args, **kwargs",
    doc,
    call(self, args: PyTuple, kwargs: PyDict) {
      target ??= fromLibrary(module, name);
      return callUnpacked(target, [self, ...args.items], kwargs);
    },
  };
}

export function absent<Self>(owner: string, names: string): Members<Self> {
  const refusal = (name: string): Member<Self> => ({
    get() {
      throw attributeError(`Amphis doesn't have numpy.${owner}.${name}`);
    },
  });
  return Object.fromEntries(names.split(" ").map((name) => [name, refusal(name)]));
}

export const libraryMethods = methods(ArrayType, () => ({
  ...absent<NDArray>("ndarray", "byteswap ctypes data dump dumps getfield setfield to_device tofile"),
  __deepcopy__: forwarded("_methods", "deep_copy", "A copy, in which objects are copied too."),
  __reduce__: forwarded("_methods", "pickled", "How to make the array again."),
  argpartition: forwarded("_sorting", "argpartition", "The indices that would partition the array."),
  choose: forwarded("_methods", "choose", "For each item, that of the choice which it numbers."),
  clip: forwarded("_methods", "clip", "The items, limited to a range."),
  compress: forwarded("_methods", "compress", "The slices along an axis for which a condition is true."),
  conj: forwarded("_methods", "conjugate", "The complex conjugates."),
  conjugate: forwarded("_methods", "conjugate", "The complex conjugates."),
  diagonal: forwarded("_diagonals", "diagonal", "A read-only view of a diagonal."),
  mean: forwarded("_statistics", "mean", "The mean, over all or some axes."),
  partition: forwarded("_methods", "partition", "Puts the kth item where sorting would, in place."),
  put: forwarded("_methods", "put", "Sets the items at some flat indices."),
  round: forwarded("_elementwise", "round", "The items, rounded to so many decimals."),
  std: forwarded("_statistics", "std", "The standard deviation, over all or some axes."),
  take: forwarded("_selection", "take", "The items at some indices along an axis."),
  trace: forwarded("_diagonals", "trace", "The sum of a diagonal."),
  var: forwarded("_statistics", "var", "The variance, over all or some axes."),
}));
