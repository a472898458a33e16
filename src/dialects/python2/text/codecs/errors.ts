/** The constructors of the Unicode errors insist on the right kind of string. */

import { type MethodTable, methods } from "../../../../runtime/define/methods.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import {
  type ExceptionClass,
  UnicodeDecodeErrorType,
  UnicodeEncodeErrorType,
  UnicodeTranslateErrorType,
} from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { initialiser } from "../../../../types/exception/base.ts";
import { assignFields } from "../../../../types/exception/fields.ts";
import { givenName } from "../../../../types/str/arguments.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { byteStringValue, isUnicode } from "../unicode.ts";

type Kind = "str" | "unicode" | "int";

function checked(kind: Kind, value: Value, position: number): Value {
  if (kind === "int") return sizeArgument(value);
  if (kind === "str" ? byteStringValue(value) !== undefined : isUnicode(value)) return value;
  throw typeError(`argument ${position} must be ${kind}, not ${givenName(value)}`);
}

function checking(type: ExceptionClass, first: Record<string, Kind>): MethodTable {
  return methods(type, () => {
    const fields = Object.entries<Kind>({ ...first, start: "int", end: "int", reason: "str" });
    return {
      __init__: initialiser((error, args) => {
        if (args.length !== fields.length)
          throw typeError(`function takes exactly ${fields.length} arguments (${args.length} given)`);
        assignFields(error, Object.fromEntries(fields.map(([name, kind], i) => [name, checked(kind, args[i], i + 1)])));
      }),
    };
  });
}

export const unicodeErrorChecks = [
  checking(UnicodeEncodeErrorType, { encoding: "str", object: "unicode" }),
  checking(UnicodeDecodeErrorType, { encoding: "str", object: "str" }),
  checking(UnicodeTranslateErrorType, { object: "unicode" }),
];
