/** 2.7's `_struct`: the shared one, with fewer codes and other words, and taking floats for integers. */

import { StructErrorType, structCodes } from "../../../../modules/struct/layout.ts";
import { StructType, structModule as sharedModule } from "../../../../modules/struct/module.ts";
import { packedIntegers } from "../../../../modules/struct/packing.ts";
import { findIndex, fitsInWord } from "../../../../runtime/conversions.ts";
import { withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { DeprecationWarningType, TypeErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { PyFloat, typeOf } from "../../../../runtime/values.ts";
import { toInt } from "../../../../types/int/convert.ts";
import type { Scalar } from "../../../../types/memoryview/scalars.ts";
import { reword } from "../../wording.ts";

function findInteger(value: Value): Int | undefined {
  const index = findIndex(value);
  if (index !== undefined || typeOf(value).lookup("__int__") === undefined) return index;
  const given = value instanceof PyFloat ? "float" : "non-integer";
  interpreter.services.warn(DeprecationWarningType, `integer argument expected, got ${given}`);
  return toInt(value);
}

const NAMED_RANGES: Readonly<Record<string, string>> = {
  b: "byte format requires -128 <= number <= 127",
  B: "ubyte format requires 0 <= number <= 255",
  h: "short format requires SHRT_MIN <= number <= SHRT_MAX",
  H: "ushort format requires 0 <= number <= USHRT_MAX",
};

/** CPython first fits the number into a C long, which for most unsigned codes is unsigned too. */
function describeOverflow(code: string, { size, minimum, maximum }: Scalar, number: Int, isLittle: boolean): string {
  const named = size === 1 || isLittle ? NAMED_RANGES[code] : undefined;
  const fits = minimum === 0 && named === undefined ? number >= 0 && number < 2n ** 64n : fitsInWord(number);
  if (!fits) return `integer out of range for '${code}' format code`;
  return named ?? `'${code}' format requires ${minimum} <= number <= ${maximum}`;
}

function rewordErrors(): void {
  reword(
    [StructErrorType, /^required argument is not an integer$/, "cannot convert argument to integer"],
    [StructErrorType, /^unpack requires a buffer of (\d+) bytes$/, "unpack requires a string argument of length $1"],
    [StructErrorType, /^(\w+ requires a buffer of at least) \d+ bytes for \w+ (\d+) bytes .*$/, "$1 $2 bytes"],
    [StructErrorType, /^char format requires a bytes object of length 1$/, "char format require string of length 1"],
    [StructErrorType, /^(argument for '.' must be a) bytes object$/, "$1 string"],
    [TypeErrorType, /^(Struct\(\) argument 1 must be) a str or bytes object, (.*)$/, "$1 string, $2"],
  );
}

export const structModule: NativeModule = {
  ...sharedModule,
  functions: Object.fromEntries(
    Object.entries(sharedModule.functions ?? {}).filter(([name]) => name !== "iter_unpack"),
  ),
  tables: [...(sharedModule.tables ?? []), withoutMembers(StructType, "iter_unpack", "__repr__")],
  values() {
    structCodes.absent = "nNe";
    packedIntegers.describeOverflow = describeOverflow;
    packedIntegers.find = findInteger;
    StructType.module = "builtins";
    rewordErrors();
    return { Struct: StructType, error: StructErrorType };
  },
};
