/** 2.7's `_struct`: the shared one, with fewer codes and other words, and taking floats for integers. */
import { StructErrorType, structCodes } from "../../../../modules/struct/layout.ts";
import { StructType, structModule as sharedModule } from "../../../../modules/struct/module.ts";
import { packedIntegers } from "../../../../modules/struct/packing.ts";
import { findIndex } from "../../../../runtime/conversions.ts";
import { withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { DeprecationWarningType, TypeErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { PyFloat, typeOf } from "../../../../runtime/values.ts";
import { toInt } from "../../../../types/int/convert.ts";
import { reword } from "../../wording.ts";

function findInteger(value: Value): Int | undefined {
  const index = findIndex(value);
  if (index !== undefined || typeOf(value).lookup("__int__") === undefined) return index;
  const given = value instanceof PyFloat ? "float" : "non-integer";
  interpreter.services.warn(DeprecationWarningType, `integer argument expected, got ${given}`);
  return toInt(value);
}

function rewordErrors(): void {
  reword(
    [StructErrorType, /^required argument is not an integer$/, "cannot convert argument to integer"],
    [StructErrorType, /^unpack requires a buffer of (\d+) bytes$/, "unpack requires a string argument of length $1"],
    [StructErrorType, /^(\w+ requires a buffer of at least) \d+ bytes for \w+ (\d+) bytes .*$/, "$1 $2 bytes"],
    [StructErrorType, /^char format requires a bytes object of length 1$/, "char format require string of length 1"],
    [StructErrorType, /^(argument for '.' must be a) bytes object$/, "$1 string"],
    [StructErrorType, /^'([qQ])' format requires .*$/, "integer out of range for '$1' format code"],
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
    packedIntegers.find = findInteger;
    StructType.module = "builtins";
    rewordErrors();
    return { Struct: StructType, error: StructErrorType };
  },
};
