/** The C types that `struct`, `array` and `memoryview` pack, by their `struct` codes. Sizes are those of 64-bit Linux. */
import type { Int, Value } from "../../runtime/object.ts";
import { narrow, PyBytes, PyFloat } from "../../runtime/values.ts";

export interface Scalar {
  readonly kind: "int" | "float" | "bool" | "char";
  readonly size: number;
  /** The range of an integer. */
  readonly minimum: Int;
  readonly maximum: Int;
  read(fields: DataView, position: number, isLittle: boolean): Value;
  /** Takes a number of the right kind and range: a byte for a `char`, and 0 or 1 for a `bool`. */
  write(fields: DataView, position: number, number: Int, isLittle: boolean): void;
}

function integer(size: number, isSigned: boolean, read: Scalar["read"], write: Scalar["write"]): Scalar {
  const count = 1n << BigInt(8 * size);
  const minimum = isSigned ? -count / 2n : 0n;
  return { kind: "int", size, minimum: narrow(minimum), maximum: narrow(minimum + count - 1n), read, write };
}

function other(kind: Scalar["kind"], size: number, read: Scalar["read"], write: Scalar["write"]): Scalar {
  return { kind, size, minimum: 0, maximum: 0, read, write };
}

/** The smallest magnitude that a half-precision number cannot hold. */
export const HALF_LIMIT = 65520;

function readHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const special = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  const size =
    exponent === 31 ? special : exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return bits & 0x8000 ? -size : size;
}

function halfBits(x: number): number {
  if (Number.isNaN(x)) return 0x7e00;
  const sign = x < 0 || Object.is(x, -0) ? 0x8000 : 0;
  const size = Math.abs(x);
  if (size >= HALF_LIMIT) return sign | 0x7c00;
  let exponent = -14;
  while (size >= 2 ** (exponent + 1)) exponent++;
  // Adding 2**52 leaves no bits for a fraction, so the hardware rounds it, with ties to even.
  const steps = size * 2 ** (10 - exponent) + 2 ** 52 - 2 ** 52;
  return sign | (((exponent + 14) << 10) + steps);
}

const write8: Scalar["write"] = (fields, at, number) => fields.setUint8(at, Number(number));
const write16: Scalar["write"] = (fields, at, number, isLittle) => fields.setUint16(at, Number(number), isLittle);
const write32: Scalar["write"] = (fields, at, number, isLittle) => fields.setUint32(at, Number(number), isLittle);
const write64: Scalar["write"] = (fields, at, number, isLittle) => fields.setBigUint64(at, BigInt(number), isLittle);

const INT_64 = integer(8, true, (fields, at, isLittle) => narrow(fields.getBigInt64(at, isLittle)), write64);
const UINT_64 = integer(8, false, (fields, at, isLittle) => narrow(fields.getBigUint64(at, isLittle)), write64);

export const SCALARS: ReadonlyMap<string, Scalar> = new Map([
  ["b", integer(1, true, (fields, at) => fields.getInt8(at), write8)],
  ["B", integer(1, false, (fields, at) => fields.getUint8(at), write8)],
  ["h", integer(2, true, (fields, at, isLittle) => fields.getInt16(at, isLittle), write16)],
  ["H", integer(2, false, (fields, at, isLittle) => fields.getUint16(at, isLittle), write16)],
  ["i", integer(4, true, (fields, at, isLittle) => fields.getInt32(at, isLittle), write32)],
  ["I", integer(4, false, (fields, at, isLittle) => fields.getUint32(at, isLittle), write32)],
  ["l", INT_64],
  ["q", INT_64],
  ["n", INT_64],
  ["L", UINT_64],
  ["Q", UINT_64],
  ["N", UINT_64],
  ["P", { ...UINT_64, minimum: INT_64.minimum }],
  ["?", other("bool", 1, (fields, at) => fields.getUint8(at) !== 0, write8)],
  ["c", other("char", 1, (fields, at) => new PyBytes(Uint8Array.of(fields.getUint8(at))), write8)],
  [
    "e",
    other(
      "float",
      2,
      (fields, at, isLittle) => new PyFloat(readHalf(fields.getUint16(at, isLittle))),
      (fields, at, x, isLittle) => fields.setUint16(at, halfBits(Number(x)), isLittle),
    ),
  ],
  [
    "f",
    other(
      "float",
      4,
      (fields, at, isLittle) => new PyFloat(fields.getFloat32(at, isLittle)),
      (fields, at, x, isLittle) => fields.setFloat32(at, Number(x), isLittle),
    ),
  ],
  [
    "d",
    other(
      "float",
      8,
      (fields, at, isLittle) => new PyFloat(fields.getFloat64(at, isLittle)),
      (fields, at, x, isLittle) => fields.setFloat64(at, Number(x), isLittle),
    ),
  ],
]);

export function isInRange(scalar: Scalar, number: Int): boolean {
  return number >= scalar.minimum && number <= scalar.maximum;
}

/** The type of a format that is one native code, such as `i` or `@i`. */
export function nativeScalar(format: string): Scalar | undefined {
  return SCALARS.get(format[0] === "@" ? format.slice(1) : format);
}
