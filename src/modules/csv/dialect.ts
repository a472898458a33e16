/** The settings that say how a kind of CSV file is spelt. */

import { findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { newError, typeError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { None, strValue } from "../../runtime/values.ts";
import { namelessKeywordError } from "../arguments.ts";
import { errorClass } from "../error-class.ts";

export const CsvErrorType = errorClass("_csv", "Error", ExceptionType);
export const csvError = (message: string): Value => newError(CsvErrorType, message);

export const Quoting = { MINIMAL: 0, ALL: 1, NONNUMERIC: 2, NONE: 3, STRINGS: 4, NOTNULL: 5 };

export class Dialect extends PyObject {
  delimiter = ",";
  doublesQuotes = true;
  escapeMark: string | undefined = undefined;
  lineEnd = "\r\n";
  quote: string | undefined = '"';
  quoting = Quoting.MINIMAL;
  skipsSpaces = false;
  isStrict = false;
}
export const DialectType = nativeType("Dialect", Dialect, {
  module: "_csv",
  doc: "The conventions by which CSV data is read and written.",
});

/** How a version of Python reads the settings. */
export interface SettingRules {
  /** The last of the ways of quoting that it has. */
  readonly lastQuoting: number;
  character(name: string, value: Value, isOptional: boolean): string | undefined;
  lineEnd(value: Value): string;
  quoting(value: Value): number;
  /** Refuses settings that do not go together. */
  check(dialect: Dialect): void;
}

const SETTINGS = "delimiter doublequote escapechar lineterminator quotechar quoting skipinitialspace strict".split(" ");

export const registeredDialects = new PyDict();

export function dialectNamed(name: Value): Value {
  const dialect = registeredDialects.get(name);
  if (dialect === undefined) throw csvError("unknown dialect");
  return dialect;
}

function configure(dialect: Dialect, rules: SettingRules, settings: readonly (Value | undefined)[]): void {
  const [delimiter, doublesQuotes, escapeMark, lineEnd, quote, quoting, skipsSpaces, isStrict] = settings;
  if (delimiter !== undefined) dialect.delimiter = rules.character("delimiter", delimiter, false) ?? "";
  if (doublesQuotes !== undefined) dialect.doublesQuotes = isTrue(doublesQuotes);
  if (escapeMark !== undefined) dialect.escapeMark = rules.character("escapechar", escapeMark, true);
  if (lineEnd === None) throw typeError("lineterminator must be set");
  if (lineEnd !== undefined) dialect.lineEnd = rules.lineEnd(lineEnd);
  if (quote !== undefined) dialect.quote = rules.character("quotechar", quote, true);
  if (quoting !== undefined) dialect.quoting = rules.quoting(quoting);
  else if (quote === None) dialect.quoting = Quoting.NONE;
  if (skipsSpaces !== undefined) dialect.skipsSpaces = isTrue(skipsSpaces);
  if (isStrict !== undefined) dialect.isStrict = isTrue(isStrict);
  if (dialect.quoting < 0 || dialect.quoting > rules.lastQuoting) throw typeError('bad "quoting" value');
  if (dialect.delimiter === "") throw typeError('"delimiter" must be a 1-character string');
  if (dialect.quote === undefined && dialect.quoting !== Quoting.NONE) {
    throw typeError("quotechar must be set if quoting enabled");
  }
  rules.check(dialect);
}

function makeDialect(rules: SettingRules, cls: PyType, given: Value | undefined, own: (Value | undefined)[]): Value {
  const model = given !== undefined && strValue(given) !== undefined ? dialectNamed(given) : given;
  if (model instanceof Dialect && own.every((setting) => setting === undefined)) return model;
  const settings = SETTINGS.map((name, i) => own[i] ?? (model === undefined ? model : findAttribute(model, name)));
  const dialect = new (classFor(cls, Dialect))();
  configure(dialect, rules, settings);
  return dialect;
}

export function dialectMethods(rules: SettingRules): MethodTable {
  return methods(DialectType, {
    __new__: {
      signature: ["dialect", ...SETTINGS].map((name) => `${name}=?`).join(", "),
      keywordError: namelessKeywordError,
      create: (cls, model: Value | undefined, ...settings) => makeDialect(rules, cls, model, settings),
    },
    delimiter: { get: (self) => self.delimiter },
    doublequote: { get: (self) => self.doublesQuotes, isMember: true },
    escapechar: { get: (self) => self.escapeMark ?? None },
    lineterminator: { get: (self) => self.lineEnd },
    quotechar: { get: (self) => self.quote ?? None },
    quoting: { get: (self) => self.quoting },
    skipinitialspace: { get: (self) => self.skipsSpaces, isMember: true },
    strict: { get: (self) => self.isStrict, isMember: true },
  });
}

/** A character class, for a pattern with the `u` flag, of the characters in some strings. */
export function anyOf(...texts: (string | undefined)[]): string {
  return [...texts.join("")].map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join("");
}
