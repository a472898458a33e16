import { type CsvRules, csvFunctions, csvTables, csvValues } from "../../../modules/csv/definition.ts";
import { csvError, DialectType, Quoting } from "../../../modules/csv/dialect.ts";
import { repr, str } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType, TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { iterate } from "../../../runtime/iteration.ts";
import type { Int, PyObject, Value } from "../../../runtime/object.ts";
import { intValue, None, PyFloat, typeName, typeOf } from "../../../runtime/values.ts";
import { toCInt } from "../../../runtime/words.ts";
import { longArgument } from "../arguments/integers.ts";
import { findString } from "../arguments/strings.ts";
import { byteStringValue } from "../text/unicode.ts";
import { reword } from "../wording.ts";
import { NAMELESS_KEYWORD } from "./rewordings.ts";

function integer(value: Value, subject: string): Int {
  if (intValue(value) === undefined) throw typeError(`${subject} must be an integer`);
  return longArgument(value);
}

function iteratorOf(value: Value, complaint: string): PyObject {
  const iterator = attempt(() => iterate(value), ExceptionType);
  if (iterator === undefined) throw typeError(complaint);
  return iterator;
}

/** 2.7 hands text to C, where it ends at the first NUL. */
function beforeNul(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

const rules: CsvRules = {
  lastQuoting: Quoting.NONE,
  hasEvenEscapes: false,
  protectsEverything: false,
  strayBreak: "new-line character seen in unquoted field - do you need to open the file in universal-newline mode?",
  check() {},
  character(name, value) {
    if (value === None) return undefined;
    const text = byteStringValue(value);
    if (text === undefined) throw typeError(`"${name}" must be string, not ${typeName(value)}`);
    if (text.length > 1) throw typeError(`"${name}" must be an 1-character string`);
    return beforeNul(text) || undefined;
  },
  lineEnd(value) {
    const text = findString(value);
    if (text === undefined) throw typeError('"lineterminator" must be a string');
    return text;
  },
  quoting: (value) => toCInt(integer(value, '"quoting"')),
  limitOf: (value) => integer(value, "limit"),
  lineOf(item) {
    const line = findString(item);
    if (line === undefined) throw typeError(`expected string or Unicode object, ${typeName(item)} found`);
    if (line.includes("\0")) throw csvError("line contains NUL");
    return line;
  },
  linesOf: (source) => iteratorOf(source, "argument 1 must be an iterator"),
  valuesOf(row) {
    if (row instanceof PyDict || !typeOf(row).offers(row, "__getitem__")) throw csvError("sequence expected");
    return iterate(row);
  },
  rowsOf: (rows) => iteratorOf(rows, "writerows() argument must be iterable"),
  textOf: (value) => beforeNul(findString(value) ?? (value instanceof PyFloat ? repr(value) : str(value))),
};

reword(
  [TypeErrorType, /^"delimiter" must be a 1-character string$/, '"delimiter" must be an 1-character string'],
  [TypeErrorType, /^dialect name must be a string$/, "$& or unicode"],
  NAMELESS_KEYWORD,
);

export const csvModule: NativeModule = {
  name: "_csv",
  doc: "Reading and writing CSV data.",
  functions: csvFunctions(rules),
  tables: [
    ...csvTables(rules),
    methods(DialectType, {
      delimiter: { get: (self) => self.delimiter, isMember: true },
      doublequote: { get: (self) => Number(self.doublesQuotes), isMember: true },
      skipinitialspace: { get: (self) => Number(self.skipsSpaces), isMember: true },
      strict: { get: (self) => Number(self.isStrict), isMember: true },
    }),
  ],
  values: () => ({ ...csvValues(rules), __version__: "1.0" }),
};
