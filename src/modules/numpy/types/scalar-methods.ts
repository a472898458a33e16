/** The methods of scalars. Most are those of an array with no axes. */

import { formatValue } from "../../../formatting/format-value.ts";
import { callMethod, getAttribute } from "../../../runtime/attributes/get.ts";
import { callUnpacked } from "../../../runtime/calls/forward.ts";
import { isTrue, str, toIndex } from "../../../runtime/conversions.ts";
import { type Member, type Members, type MethodTable, methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { indexError, typeError } from "../../../runtime/exceptions/errors.ts";
import { hashOf, wholeHash } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import type { NativeType, PyType } from "../../../runtime/type.ts";
import { Ellipsis, None, PyTuple, tupleOf } from "../../../runtime/values.ts";
import { makeComplex } from "../../../types/complex/convert.ts";
import { makeFloat } from "../../../types/float/construct.ts";
import { hashFloat } from "../../../types/float/hash.ts";
import { toInt } from "../../../types/int/convert.ts";
import { toArray } from "../construct.ts";
import { NDArray, plainValue } from "../core/array.ts";
import { type DType, NUMERIC_DTYPES, OBJECT, textDType } from "../core/dtype.ts";
import { warnOfDiscardedPart } from "../core/errors.ts";
import { itemText, scalarRepr } from "../core/item-text.ts";
import {
  ABSTRACT_TYPES,
  arrayOrScalar,
  box,
  GenericType,
  isScalar,
  SCALAR_TYPES,
  type Scalar,
} from "../core/scalars.ts";
import { getItem } from "../indexing/subscript.ts";
import { countBits } from "../ufuncs/logic.ts";
import { compareArrays, isPython2, operatorMembers, UNARY_UFUNCS } from "./operators.ts";
import { operateOnScalar, operateOnScalars } from "./scalar-operators.ts";

const ARRAY_METHODS =
  "all any argmax argmin argsort astype choose clip compress conj conjugate copy " +
  "cumprod cumsum diagonal flatten max mean min nonzero prod ravel repeat reshape " +
  "round searchsorted squeeze std sum swapaxes take tobytes trace transpose var view";
const ARRAY_ATTRIBUTES = "T base device flat imag itemsize nbytes ndim real shape size strides";

function plain({ dtype, item }: Scalar): Value {
  return plainValue(dtype, item);
}

function realPart(scalar: Scalar): Value {
  if (scalar.dtype.kind !== "c") return plain(scalar);
  warnOfDiscardedPart();
  return getAttribute(plain(scalar), "real");
}

function unwrapped(result: Value): Value {
  return result instanceof NDArray ? arrayOrScalar(result) : result;
}

function asOfArray(): Members<Scalar> {
  const members: Members<Scalar> = {};
  for (const name of ARRAY_METHODS.split(" ")) {
    members[name] = {
      signature: "*args, **kwargs",
      doc: `As ndarray.${name}.`,
      call: (scalar, args: PyTuple, kwargs: PyDict) =>
        unwrapped(callUnpacked(getAttribute(toArray(scalar), name), args.items, kwargs)),
    };
  }
  for (const name of ARRAY_ATTRIBUTES.split(" ")) {
    members[name] = { doc: `As ndarray.${name}.`, get: (scalar) => unwrapped(getAttribute(toArray(scalar), name)) };
  }
  for (const [name, ufunc] of Object.entries(UNARY_UFUNCS))
    members[`__${name}__`] = { call: (scalar) => operateOnScalar(ufunc, scalar) };
  return members;
}

/** A method that Python's own number has too. */
function asOfPlain(name: string): Member<Scalar> {
  return {
    signature: "",
    doc: `As the method ${name} of Python's own number.`,
    call: (scalar) => callMethod(plain(scalar), name),
  };
}

const TEXT_MEMBERS: Members<Scalar> = {
  __repr__: { call: ({ dtype, item }) => scalarRepr(dtype, item) },
  __str__: { call: ({ dtype, item }) => itemText(dtype, item) },
  __reduce__: { signature: "", call: (scalar) => tupleOf([scalar.type, tupleOf([plain(scalar)])]) },
};

const genericMethods = methods(GenericType, () => ({
  ...operatorMembers<Scalar>(operateOnScalars, compareArrays),
  ...asOfArray(),
  ...TEXT_MEMBERS,
  dtype: { doc: "The dtype.", get: ({ dtype }) => dtype },
  item: { signature: "", doc: "The same as a Python value.", call: plain },
  tolist: { signature: "", doc: "The same as a Python value.", call: plain },
  __array__: { signature: "dtype=None, /", call: (scalar, dtype) => callMethod(toArray(scalar), "__array__", dtype) },
  __bool__: { call: (scalar) => isTrue(plain(scalar)) },
  __hash__: {
    call: (scalar) =>
      wholeHash(scalar.dtype.kind === "f" ? hashFloat(Number(scalar.item), scalar) : hashOf(plain(scalar))),
  },
  __format__: {
    signature: "format_spec, /",
    call: (scalar, spec) =>
      str(spec) === "" && scalar.dtype.kind !== "f" ? str(scalar) : formatValue(plain(scalar), str(spec)),
  },
}));

function forScalars(type: PyType): NativeType<Scalar> {
  return Object.assign(type, {
    unwrap: (value: Value) => (isScalar(value) && value.type.isSubtypeOf(type) ? value : undefined),
  });
}

const OF_NUMBERS: Members<Scalar> = {
  __int__: { call: (scalar) => toInt(realPart(scalar)) },
  __float__: { call: (scalar) => makeFloat(realPart(scalar)) },
  __iter__: { value: None },
  __getitem__: {
    call(scalar, key) {
      const keys = key instanceof PyTuple ? key.items : [key];
      if (keys.some((each) => each !== None && each !== Ellipsis && typeof each !== "boolean"))
        throw indexError("invalid index to scalar variable.");
      return getItem(toArray(scalar), key);
    },
  },
};

const ROUNDING: Member<Scalar> = {
  signature: "ndigits=None",
  call: (scalar, digits) =>
    digits === None ? toInt(callMethod(scalar, "round")) : callMethod(scalar, "round", digits),
};

function kindMembers(kind: string): Members<Scalar> {
  if (kind === "c") return { __complex__: { signature: "", call: plain } };
  if (kind === "f")
    return {
      __round__: ROUNDING,
      is_integer: asOfPlain("is_integer"),
      as_integer_ratio: asOfPlain("as_integer_ratio"),
    };
  if (kind === "b") return {};
  const inBase = (name: string): Member<Scalar> => ({ call: (scalar) => callSpecial(plain(scalar), name) ?? None });
  return {
    __index__: { call: plain },
    __round__: ROUNDING,
    numerator: { doc: "The integer itself.", get: (scalar) => scalar },
    denominator: { doc: "1.", get: () => 1 },
    is_integer: { signature: "", doc: "True.", call: () => true },
    bit_count: {
      signature: "",
      doc: "How many bits are set in the absolute value.",
      call: ({ item }) => countBits(toIndex(item)),
    },
    ...(isPython2()
      ? { __hex__: inBase("__hex__"), __oct__: inBase("__oct__"), __trunc__: { signature: "", call: plain } }
      : {}),
  };
}

function constructorOf(dtype: DType): Members<Scalar> {
  const create = (_cls: PyType, value?: Value, imaginary?: Value): Value => {
    if (value === undefined)
      return dtype === OBJECT ? None : arrayOrScalar(toArray(dtype.kind === "U" ? "" : 0, dtype));
    if (imaginary !== undefined) return arrayOrScalar(toArray(makeComplex(value, imaginary), dtype));
    return dtype.kind === "U" && typeof value === "string" ? box(dtype, value) : arrayOrScalar(toArray(value, dtype));
  };
  return { __new__: { signature: dtype.kind === "c" ? "real=?, imag=?, /" : "value=?, /", create } };
}

const UNMAKEABLE: Members<Scalar> = {
  __new__: {
    signature: "*args",
    create(cls) {
      throw typeError(`cannot create '${cls.displayName}' instances`);
    },
  },
};

export const scalarMethods: readonly MethodTable[] = [
  genericMethods,
  ...ABSTRACT_TYPES.map((type) => methods(type === GenericType ? GenericType : forScalars(type), UNMAKEABLE)),
  ...NUMERIC_DTYPES.map((dtype) =>
    methods(forScalars(SCALAR_TYPES[dtype.code]), () => ({
      ...constructorOf(dtype),
      ...OF_NUMBERS,
      ...kindMembers(dtype.kind),
      ...(isPython2() ? { __long__: OF_NUMBERS.__int__ } : {}),
    })),
  ),
  methods(forScalars(SCALAR_TYPES[OBJECT.code]), () => constructorOf(OBJECT)),
  methods(forScalars(SCALAR_TYPES[textDType(0).code]), () => ({ ...constructorOf(textDType(0)), ...TEXT_MEMBERS })),
];
