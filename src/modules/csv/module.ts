import { fitsInWord, str } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { None, strValue, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { type CsvRules, csvFunctions, csvTables, csvValues, ReaderType, WriterType } from "./definition.ts";
import { csvError, type Dialect, DialectType, Quoting } from "./dialect.ts";

function exactInteger(value: Value, subject: string): Int {
  if (typeof value === "number" || typeof value === "bigint") return value;
  throw typeError(`${subject} must be an integer`);
}

function check({ delimiter, escapeMark, quote, lineEnd, skipsSpaces }: Dialect): void {
  const marks = Object.entries({ delimiter, escapechar: escapeMark, quotechar: quote });
  for (const [name, mark] of marks) {
    const isSkipped = mark === " " && skipsSpaces && name !== "delimiter";
    if (mark === "\r" || mark === "\n" || isSkipped) throw valueError(`bad ${name} value`);
    if (mark !== undefined && lineEnd.includes(mark)) throw valueError(`bad ${name} or lineterminator value`);
  }
  for (const [index, [name, mark]] of marks.entries()) {
    const twin = marks.slice(index + 1).find(([, other]) => other !== undefined && other === mark);
    if (twin !== undefined) throw valueError(`bad ${name} or ${twin[0]} value`);
  }
}

const rules: CsvRules = {
  lastQuoting: Quoting.NOTNULL,
  hasEvenEscapes: true,
  protectsEverything: true,
  strayBreak: "new-line character seen in unquoted field - do you need to open the file with newline=''?",
  check,
  character(name, value, isOptional) {
    if (isOptional && value === None) return undefined;
    const text = strValue(value);
    if (text === undefined) {
      throw typeError(`"${name}" must be string${isOptional ? " or None" : ""}, not ${typeName(value)}`);
    }
    if (strLength(text) !== 1) throw typeError(`"${name}" must be a 1-character string`);
    return text;
  },
  lineEnd(value) {
    const text = strValue(value);
    if (text === undefined) throw typeError('"lineterminator" must be a string');
    return text;
  },
  quoting: (value) => toCInt(exactInteger(value, '"quoting"')),
  limitOf(value) {
    const limit = exactInteger(value, "limit");
    if (!fitsInWord(limit)) throw overflowError("Python int too large to convert to C long");
    return limit;
  },
  lineOf(item) {
    const text = strValue(item);
    if (text !== undefined) return text;
    throw csvError(`iterator should return strings, not ${typeName(item)} (the file should be opened in text mode)`);
  },
  linesOf: iterate,
  valuesOf(row) {
    const values = attempt(() => iterate(row), TypeErrorType);
    if (values === undefined) throw csvError(`iterable expected, not ${typeName(row)}`);
    return values;
  },
  rowsOf: (rows) => rows,
  textOf: (value) => strValue(value) ?? str(value),
};

const refusingPickle: Member<Dialect> = {
  signature: "*args",
  doc: "Raises TypeError, since a dialect cannot be pickled.",
  call(self) {
    throw typeError(`cannot pickle '${self.type.name}' instances`);
  },
};

export const csvModule: NativeModule = {
  name: "_csv",
  doc: "Reading and writing CSV data.",
  functions: csvFunctions(rules),
  tables: [...csvTables(rules), methods(DialectType, { __reduce__: refusingPickle, __reduce_ex__: refusingPickle })],
  values: () => ({ ...csvValues(rules), Reader: ReaderType, Writer: WriterType }),
};
