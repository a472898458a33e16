/** What each type code stores, and how it refuses a value. */
import { fitsInWord, toIndex } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { fromCodePoint, strLength } from "../../runtime/strings.ts";
import { strValue } from "../../runtime/values.ts";
import { codePointAt } from "../../text/code-points.ts";
import { toFloat } from "../../types/float/convert.ts";
import { isInRange, SCALARS, type Scalar } from "../../types/memoryview/scalars.ts";

export const TYPE_CODES = "bBuwhHiIlLqQfd";

export interface ItemType {
  readonly code: string;
  readonly scalar: Scalar;
  readonly isText: boolean;
  toNumber(value: Value): Int;
}

/** The C types through which CPython narrows a small integer, from the widest. The first that overflows is named. */
const NARROWING: Readonly<Record<string, readonly (readonly [code: string, name: string])[]>> = {
  b: [
    ["h", "signed short integer"],
    ["b", "signed char"],
  ],
  B: [["B", "unsigned byte integer"]],
  h: [["h", "signed short integer"]],
  H: [
    ["i", "signed integer"],
    ["H", "unsigned short"],
  ],
  i: [["i", "signed integer"]],
};

function overflowMessage(code: string, number: Int): string {
  if (code === "q" || code === "Q")
    return code === "Q" && number < 0 ? "can't convert negative int to unsigned" : "int too big to convert";
  if (code === "I" || code === "L") {
    if (number < 0) return "can't convert negative value to unsigned int";
    return number < 2n ** 64n
      ? "unsigned int is greater than maximum"
      : "Python int too large to convert to C unsigned long";
  }
  if (!fitsInWord(number)) return "Python int too large to convert to C long";
  const failed = NARROWING[code].find(([step]) => !isInRange(scalarFor(step), number));
  return `${failed?.[1]} is ${number < 0 ? "less than minimum" : "greater than maximum"}`;
}

export function scalarFor(code: string): Scalar {
  const scalar = SCALARS.get(code);
  if (scalar === undefined) throw new Error(`no scalar has the code ${code}`);
  return scalar;
}

function readCharacter(fields: DataView, position: number, isLittle: boolean): Value {
  const code = fields.getUint32(position, isLittle);
  if (code > 0x10ffff) throw valueError(`character U+${code.toString(16)} is not in range [U+0000; U+10ffff]`);
  return fromCodePoint(code);
}

function characterCode(value: Value): number {
  const text = strValue(value);
  if (text === undefined || strLength(text) !== 1) throw typeError("array item must be unicode character");
  return codePointAt(text, 0);
}

function describeCode(code: string): ItemType {
  if (code === "u" || code === "w")
    return { code, scalar: { ...scalarFor("I"), read: readCharacter }, isText: true, toNumber: characterCode };
  const scalar = scalarFor(code);
  const toInteger = (value: Value): Int => {
    const number = toIndex(value);
    if (!isInRange(scalar, number)) throw overflowError(overflowMessage(code, number));
    return number;
  };
  return { code, scalar, isText: false, toNumber: scalar.kind === "float" ? toFloat : toInteger };
}

const itemTypes = new Map<string, ItemType>();

export function findItemType(code: string): ItemType | undefined {
  if (itemTypes.size === 0) for (const known of TYPE_CODES) itemTypes.set(known, describeCode(known));
  return itemTypes.get(code);
}
