/** Reading the many ways to spell a dtype. */
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { repr } from "../../../runtime/conversions.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import { None, PyList, PyTuple, strValue } from "../../../runtime/values.ts";
import { ArrayType, NDArray } from "./array.ts";
import { DType, FLOAT64, NUMERIC_DTYPES, OBJECT, textDType } from "./dtype.ts";
import { unsupported } from "./errors.ts";
import { ABSTRACT_TYPES, SCALAR_TYPES } from "./scalars.ts";

/** The other names of dtypes, most of which the module has too. */
export const ALIASES: Record<string, string> = {
  bool: "bool_",
  int8: "byte",
  uint8: "ubyte",
  int16: "short",
  uint16: "ushort",
  int32: "intc",
  uint32: "uintc",
  int64: "int_ intp long longlong",
  uint64: "uint uintp ulong ulonglong",
  float16: "half",
  float32: "single",
  float64: "double",
  complex64: "csingle",
  complex128: "cdouble",
};
const SPELLINGS: Record<string, string> = {
  int64: "int q p n",
  uint64: "Q P N",
  float64: "float",
  complex128: "complex",
  object: "object_",
};
const ABSENT =
  /^([SVMma]\d*(\[.*\])?|[gGcT]|f16|c32|bytes_?|void|float128|complex256|c?longdouble|(datetime|timedelta)64.*|.*,.*)$/;

const byName = new Map<string, DType>();

function findNamed(name: string): DType | undefined {
  if (byName.size === 0) {
    for (const dtype of [...NUMERIC_DTYPES, OBJECT]) {
      const others = `${ALIASES[dtype.name] ?? ""} ${SPELLINGS[dtype.name] ?? ""}`.match(/\S+/g) ?? [];
      for (const key of [dtype.name, dtype.char, `${dtype.kind}${dtype.itemSize}`, ...others]) byName.set(key, dtype);
    }
  }
  const text = /^(?:U(\d{0,9})|str_?|unicode)$/.exec(name);
  return text === null ? byName.get(name) : textDType(Number(text[1] ?? 0));
}

function parseName(text: string): DType {
  const name = text.replace(/^[<>=|]/, "");
  const dtype = findNamed(name);
  if (dtype === undefined && !ABSENT.test(name)) throw typeError(`data type ${repr(text)} not understood`);
  if (dtype === undefined || (text[0] === ">" && dtype.itemSize > 1)) throw unsupported(`the dtype ${repr(text)}`);
  return dtype;
}

function dtypeOfClass(cls: PyType): DType {
  const code = SCALAR_TYPES.indexOf(cls);
  if (code >= 0) return code > OBJECT.code ? textDType(0) : (NUMERIC_DTYPES[code] ?? OBJECT);
  if (cls.isHeap && cls.isSubtypeOf(ArrayType)) throw unsupported("subclasses of ndarray");
  if (ABSTRACT_TYPES.includes(cls)) {
    throw typeError(`Converting 'np.${cls.name}' to a dtype is not allowed`);
  }
  const isPlain = !cls.isHeap && /^(bool|int|long|float|complex|str|unicode|bytes)$/.test(cls.name);
  return isPlain ? parseName(cls.name) : OBJECT;
}

export function toDType(value: Value): DType {
  if (value instanceof DType) return value;
  if (value instanceof PyType) return dtypeOfClass(value);
  if (value === None) return FLOAT64;
  const text = strValue(value);
  if (text !== undefined) return parseName(text);
  const stray = value instanceof PyList ? value.items.find((field) => !(field instanceof PyTuple)) : undefined;
  if (stray !== undefined) throw typeError(`Field elements must be 2- or 3-tuples, got '${repr(stray)}'`);
  if (value instanceof PyTuple && value.items.length !== 2)
    throw typeError(`Tuple must have size 2, but has size ${value.items.length}`);
  if (value instanceof PyTuple) toDType(value.items[0]);
  if (value instanceof PyList || value instanceof PyTuple || value instanceof PyDict)
    throw unsupported("structured dtypes");
  if (value instanceof NDArray) throw typeError("Cannot construct a dtype from an array");
  const own = findAttribute(value, "dtype");
  if (own instanceof DType) return own;
  throw typeError(`Cannot interpret '${repr(value)}' as a data type`);
}

export function optionalDType(value: Value | undefined): DType | undefined {
  return value === undefined || value === None ? undefined : toDType(value);
}
