import { stringValues } from "../../codecs/string-values.ts";
import { str, toSize } from "../../runtime/conversions.ts";
import { type Member, type MethodTable, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import {
  type ExceptionClass,
  UnicodeDecodeErrorType,
  UnicodeEncodeErrorType,
  UnicodeTranslateErrorType,
} from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength, strSlice } from "../../runtime/strings.ts";
import { intValue, None, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { codePointAt } from "../../text/code-points.ts";
import { toBytes } from "../bytes/buffer.ts";
import { textArgument } from "../str/arguments.ts";
import { initialiser } from "./base.ts";
import { assignFields, fieldMembers } from "./fields.ts";

type Action = "encode" | "decode" | "translate";

function checkedField(action: Action, name: string, value: Value, position: number): Value {
  if (name === "start" || name === "end") return toCSize(value);
  if (name === "object" && action === "decode") {
    return stringValues.bytesIn(value) === undefined ? stringValues.ofBytes(toBytes(value).slice()) : value;
  }
  textArgument(value, `argument ${position}`);
  return value;
}

function readFields(action: Action, error: PyException, args: readonly Value[]): void {
  const names = ["encoding", "object", "start", "end", "reason"].slice(action === "translate" ? 1 : 0);
  if (args.length !== names.length) {
    throw typeError(`function takes exactly ${names.length} arguments (${args.length} given)`);
  }
  const entries = names.map((name, index) => [name, checkedField(action, name, args[index], index + 1)]);
  assignFields(error, Object.fromEntries(entries));
}

function positionMember(name: string): Member<PyException> {
  return {
    isMember: true,
    get: (error) => error.fields?.[name] ?? 0,
    set(error, value) {
      if (value === undefined) throw typeError("can't delete numeric/char attribute");
      if (intValue(value) === undefined) throw typeError("an integer is required");
      assignFields(error, { [name]: toCSize(value) });
    },
  };
}

function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, "0");
}

/** What comes before the quotes around a character that an error shows. */
export const unicodeErrorText = { literalPrefix: "" };

function describeOne(object: Value, index: number): string | undefined {
  const data = stringValues.bytesIn(object);
  if (data !== undefined) return index < data.length ? `byte 0x${hex(data[index], 2)}` : undefined;
  const text = strValue(object) ?? "";
  if (index >= strLength(text)) return undefined;
  const code = codePointAt(strSlice(text, index, index + 1), 0);
  return `character ${unicodeErrorText.literalPrefix}'\\${code <= 0xff ? `x${hex(code, 2)}` : code <= 0xffff ? `u${hex(code, 4)}` : `U${hex(code, 8)}`}'`;
}

function describe(action: Action, { fields }: PyException): string {
  if (fields?.object === undefined) return "";
  const [start, end] = [toSize(fields.start ?? 0), toSize(fields.end ?? 0)];
  const one = start >= 0 && end === start + 1 ? describeOne(fields.object, start) : undefined;
  const many = action === "decode" ? "bytes" : "characters";
  const place = one === undefined ? `${many} in position ${start}-${end - 1}` : `${one} in position ${start}`;
  const codec = action === "translate" ? "" : `'${str(fields.encoding ?? None)}' codec `;
  return `${codec}can't ${action} ${place}: ${str(fields.reason ?? None)}`;
}

function unicodeErrorMethods(type: ExceptionClass, action: Action): MethodTable {
  return methods(type, () => ({
    __str__: { call: (error) => describe(action, error) },
    __init__: initialiser((error, args) => readFields(action, error, args)),
    ...fieldMembers("encoding", "object"),
    start: positionMember("start"),
    end: positionMember("end"),
    ...fieldMembers("reason"),
  }));
}

export const unicodeErrorTables = [
  unicodeErrorMethods(UnicodeEncodeErrorType, "encode"),
  unicodeErrorMethods(UnicodeDecodeErrorType, "decode"),
  unicodeErrorMethods(UnicodeTranslateErrorType, "translate"),
];
