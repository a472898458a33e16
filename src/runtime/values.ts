/** The layouts that the runtime itself must know. Their methods are in `types/`. */
import { type Int, PyObject, type Value } from "./object.ts";
import { nativeType, type PyType, primitiveType } from "./type.ts";

class PyNone extends PyObject {
  declare readonly isNone: true;
}
export const NoneType = nativeType("NoneType", PyNone, { isFinal: true, doc: "The type of None." });
export const None: PyObject = new PyNone();

class PyNotImplemented extends PyObject {}
export const NotImplementedType = nativeType("NotImplementedType", PyNotImplemented, {
  isFinal: true,
  doc: "The type of NotImplemented.",
});
export const NotImplemented: PyObject = new PyNotImplemented();

class PyEllipsis extends PyObject {}
export const EllipsisType = nativeType("ellipsis", PyEllipsis, { isFinal: true, doc: "The type of Ellipsis." });
export const Ellipsis: PyObject = new PyEllipsis();

/** An instance of a subclass of `int`. */
export class PyInt extends PyObject {
  constructor(readonly value: Int) {
    super();
  }
}

/** The integer in an `int`, a `bool` or a subclass instance. */
export function intValue(value: Value): Int | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "boolean") return value ? 1 : 0;
  return value instanceof PyInt ? value.value : undefined;
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;

/** The canonical form of an integer that was computed as a bigint. */
export function narrow(value: bigint): Int {
  return value > MAX_SAFE || value < MIN_SAFE ? value : Number(value);
}

export const IntType = primitiveType("int", PyInt, intValue, {
  matchesSelf: true,
  doc: "A whole number of any size. int(x) converts a number or text; int(text, base) reads digits in that base.\n\n>>> int('ff', 16)\n255",
});

class PyBool extends PyInt {}
export const BoolType = primitiveType("bool", PyBool, (value) => (typeof value === "boolean" ? value : undefined), {
  base: IntType,
  isFinal: true,
  doc: "True or False, which are also the integers 1 and 0. bool(x) tests the truth of x.",
});

/** An instance of a subclass of `str`. */
export class PyStr extends PyObject {
  constructor(readonly value: string) {
    super();
  }
}

/** The text in a `str` or a subclass instance. */
export function strValue(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return value instanceof PyStr ? value.value : undefined;
}

export const StrType = primitiveType("str", PyStr, strValue, {
  matchesSelf: true,
  doc: "Immutable text. str(x) describes any object; str(data, encoding, errors) decodes bytes.",
});

export class PyFloat extends PyObject {
  declare readonly isFloat: true;
  constructor(readonly value: number) {
    super();
  }
}
export const FloatType = nativeType("float", PyFloat, {
  matchesSelf: true,
  doc: "A double-precision number. float(x) converts a number or text.",
});

export class PyTuple extends PyObject {
  declare readonly isTuple: true;
  constructor(readonly items: readonly Value[]) {
    super();
  }
}
export const TupleType = nativeType("tuple", PyTuple, {
  matchesSelf: true,
  collectionKind: "sequence",
  doc: "An immutable sequence. tuple(iterable) collects the items of an iterable.",
});
export const EMPTY_TUPLE = new PyTuple([]);

/** A tuple that takes over an array. There is only one empty tuple. */
export function tupleOf(items: readonly Value[]): PyTuple {
  return items.length === 0 ? EMPTY_TUPLE : new PyTuple(items);
}

export class PyList extends PyObject {
  declare readonly isList: true;
  /** Read `items` again after running any Python code: it may be another array by then. */
  constructor(public items: Value[]) {
    super();
  }
}
export const ListType = nativeType("list", PyList, {
  matchesSelf: true,
  collectionKind: "sequence",
  doc: "A mutable sequence. list(iterable) collects the items of an iterable.",
});

export class PySlice extends PyObject {
  constructor(
    readonly start: Value,
    readonly stop: Value,
    readonly step: Value,
  ) {
    super();
  }
}
export const SliceType = nativeType("slice", PySlice, {
  isFinal: true,
  doc: "The bounds in a[start:stop:step], made by slice(stop) or slice(start, stop, step).",
});

export class PyBytes extends PyObject {
  declare readonly isBytes: true;
  constructor(readonly data: Uint8Array) {
    super();
  }
}
export const BytesType = nativeType("bytes", PyBytes, {
  matchesSelf: true,
  doc: "bytes(source) is an immutable sequence made from a count, an iterable of ints, a buffer, or text and an encoding.",
});

/** A variable that more than one frame can reach. */
export class PyCell extends PyObject {
  declare readonly isCell: true;
  constructor(public value: Value | undefined) {
    super();
  }
}
export const CellType = nativeType("cell", PyCell, { isFinal: true, doc: "A variable shared with a closure." });

/** V8 learns what a field holds once for each shape. So it takes this cell's value for a constant until that changes. */
export function cellOfOwnShape(value: Value | undefined): PyCell {
  const cell: PyCell = Object.create(Object.create(PyCell.prototype));
  cell.value = value;
  return cell;
}

export function typeOf(value: Value): PyType {
  if (typeof value === "object") return value.type;
  if (typeof value === "string") return StrType;
  if (typeof value === "number") return IntType;
  return typeof value === "boolean" ? BoolType : bigints.typeOf(value);
}

/** `type(value)`. */
export function reportedTypeOf(value: Value): PyType {
  return typeOf(value).reportedType;
}

/** A dialect may give the largest integers a type of their own. */
export const bigints = { typeOf: (_value: bigint): PyType => IntType };

/** The name of a value's type, as error messages give it. */
export function typeName(value: Value): string {
  return typeOf(value).displayName;
}

/** Whether a value's real type is a subtype of another. `__instancecheck__` and `__class__` play no part. */
export function hasType(value: Value, type: PyType): boolean {
  return typeOf(value).isSubtypeOf(type);
}
