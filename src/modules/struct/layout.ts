/** Reading a format into the positions of its fields. */
import { newError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { ExceptionType, exceptionClass } from "../../runtime/exceptions/hierarchy.ts";
import { SCALARS, type Scalar } from "../../types/memoryview/scalars.ts";

export const StructErrorType = exceptionClass("error", ExceptionType, "A format does not fit the data.", "struct");
export const structError = (message: string): PyException => newError(StructErrorType, message);

/** So many scalars side by side or, without a scalar, one string of so many bytes. */
export interface Field {
  readonly code: string;
  readonly scalar: Scalar | undefined;
  readonly offset: number;
  readonly count: number;
}

export interface StructLayout {
  readonly format: string;
  readonly fields: readonly Field[];
  readonly size: number;
  readonly valueCount: number;
  readonly isLittle: boolean;
  /** Whether sizes and alignment are the C compiler's. */
  readonly isNative: boolean;
}

const STANDARD_CODES: Readonly<Record<string, string>> = { l: "i", L: "I", n: "", N: "", P: "" };

export function parseLayout(format: string): StructLayout {
  if (format.includes("\0")) throw structError("embedded null character");
  const order = /^[@=<>!]?/.exec(format)?.[0] ?? "";
  const isNative = order === "" || order === "@";
  const fields: Field[] = [];
  let size = 0;
  for (const [token] of format.slice(order.length).matchAll(/\d+\D?|[^ \t-\r]/g)) {
    const code = token.slice(-1);
    const count = token.length > 1 ? Number.parseInt(token, 10) : 1;
    if (count > Number.MAX_SAFE_INTEGER) throw structError("total struct size too long");
    if (/\d/.test(code)) throw structError("repeat count given without format specifier");
    const scalar = SCALARS.get(isNative ? code : (STANDARD_CODES[code] ?? code));
    if (scalar === undefined && !"xsp".includes(code)) throw structError("bad char in struct format");
    const itemSize = scalar?.size ?? 1;
    const offset = isNative ? Math.ceil(size / itemSize) * itemSize : size;
    if (code !== "x") fields.push({ code, scalar, offset, count });
    size = offset + count * itemSize;
    if (size > Number.MAX_SAFE_INTEGER) throw structError("total struct size too long");
  }
  const valueCount = fields.reduce((total, { scalar, count }) => total + (scalar === undefined ? 1 : count), 0);
  return { format, fields, size, valueCount, isLittle: order !== ">" && order !== "!", isNative };
}
