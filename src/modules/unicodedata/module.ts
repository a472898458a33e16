import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { keyError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { fromCodePoint, strLength } from "../../runtime/strings.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyFloat, strValue } from "../../runtime/values.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { givenName, textArgument } from "../../types/str/arguments.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { codeAt, decimalValue } from "../../types/str/characters.ts";
import { characterName, lookupCharacterName } from "../../types/str/names.ts";
import { currentTables, Database, valueAt } from "./database.ts";

/** How a dialect gives and takes text. */
export interface TextEdition {
  character(value: Value, subject: string): number;
  text(value: Value, subject: string): string;
  makeText(text: string): Value;
  /** Whether `lookup` knows aliases and named sequences. */
  readonly hasAliases: boolean;
  readonly lacks: readonly string[];
}

interface Query {
  readonly signature: string;
  readonly doc: string;
  call(database: Database, ...args: Value[]): Value;
}

const FORMS = ["NFC", "NFD", "NFKC", "NFKD"];

function textNamed(database: Database, name: string, hasAliases: boolean): string {
  if (name.length > 256) throw keyError("name too long");
  const takesAliases = hasAliases && !database.isOld;
  const code = lookupCharacterName(name);
  if (code !== undefined && (takesAliases || characterName(code) === name.toUpperCase())) return fromCodePoint(code);
  const sequence = takesAliases ? currentTables().sequences.find(([known]) => known === name.toUpperCase()) : undefined;
  if (sequence === undefined) throw keyError(`undefined character name '${name}'`);
  return sequence[1].map(fromCodePoint).join("");
}

function numericValue(code: number): Value | null {
  const number = valueAt(currentTables().numeric, code);
  return number === null ? null : new PyFloat(number);
}

type Property = readonly [doc: string, find: (database: Database, code: number) => Value];

const PROPERTIES: Readonly<Record<string, Property>> = {
  category: ["The general category, such as 'Lu'.", ({ tables }, code) => valueAt(tables.category, code)],
  bidirectional: ["The bidirectional class, or ''.", ({ tables }, code) => valueAt(tables.bidirectional, code)],
  mirrored: ["1 if right-to-left text mirrors it, else 0.", ({ tables }, code) => valueAt(tables.mirrored, code)],
  combining: [
    "The canonical combining class.",
    (database, code) => (database.predates(code) ? 0 : valueAt(currentTables().combining, code)),
  ],
  decomposition: [
    "The decomposition mapping, or ''.",
    (database, code) => (database.predates(code) ? "" : valueAt(currentTables().decomposition, code)),
  ],
  east_asian_width: [
    "The East Asian width, such as 'W'.",
    (database, code) => (database.predates(code) ? "F" : valueAt(currentTables().width, code)),
  ],
};

function propertyQuery(edition: TextEdition, name: string, [doc, find]: Property): Query {
  return {
    signature: "chr, /",
    doc,
    call: (database, given) => find(database, edition.character(given, `${name}() argument`)),
  };
}

/** One that a character may lack. */
type OptionalProperty = readonly [absence: string, doc: string, find: (code: number) => Value | null | undefined];

const OPTIONAL_PROPERTIES: Readonly<Record<string, OptionalProperty>> = {
  decimal: ["not a decimal", "The value of a decimal digit.", decimalValue],
  digit: ["not a digit", "The value of a digit.", (code) => valueAt(currentTables().digit, code)],
  numeric: ["not a numeric character", "The numeric value, as a float.", numericValue],
  name: ["no such name", "The name of a character.", characterName],
};

function optionalQuery(edition: TextEdition, name: string, [absence, doc, find]: OptionalProperty): Query {
  return {
    signature: "chr, default=?, /",
    doc: `${doc} If there is none, gives the default or raises ValueError.`,
    call(database, given, fallback?: Value) {
      const code = edition.character(given, `${name}() argument 1`);
      const found = (name !== "digit" && database.predates(code) ? undefined : find(code)) ?? fallback;
      if (found === undefined) throw valueError(absence);
      return found;
    },
  };
}

type Normalizer = readonly [doc: string, finish: (text: string, normal: string, edition: TextEdition) => Value];

const NORMALIZERS: Readonly<Record<string, Normalizer>> = {
  normalize: ["The text in the form NFC, NFD, NFKC or NFKD.", (_, normal, edition) => edition.makeText(normal)],
  is_normalized: ["Whether the text is in a normal form.", (text, normal) => text === normal],
};

function normalizingQuery(edition: TextEdition, name: string, [doc, finish]: Normalizer): Query {
  return {
    signature: "form, unistr, /",
    doc,
    call(database, givenForm, given) {
      const form = textArgument(givenForm, `${name}() argument 1`);
      const text = edition.text(given, `${name}() argument 2`);
      if (text !== "" && !FORMS.includes(form)) throw valueError("invalid normalization form");
      return finish(text, database.normalize(form, text), edition);
    },
  };
}

function queries(edition: TextEdition): [string, Query][] {
  const each = <Row>(
    rows: Readonly<Record<string, Row>>,
    make: (edition: TextEdition, name: string, row: Row) => Query,
  ) => Object.entries(rows).map(([name, row]): [string, Query] => [name, make(edition, name, row)]);
  const lookup: Query = {
    signature: "name, /",
    doc: "The character that has a name. Raises KeyError if none has.",
    call: (database, name) =>
      edition.makeText(textNamed(database, strValue(name) ?? textOfUnits(toBytes(name)), edition.hasAliases)),
  };
  const all: [string, Query][] = [
    ...each(PROPERTIES, propertyQuery),
    ...each(OPTIONAL_PROPERTIES, optionalQuery),
    ...each(NORMALIZERS, normalizingQuery),
    ["lookup", lookup],
  ];
  return all.filter(([name]) => !edition.lacks.includes(name));
}

const DatabaseType = nativeType("UCD", Database, {
  module: "unicodedata",
  isFinal: true,
  doc: "A version of the Unicode character database.",
});

export function defineUnicodedata(edition: TextEdition): NativeModule {
  const entries = queries(edition);
  const current = new Database(false);
  const asFunction = (query: Query): FunctionDefinition => ({
    ...query,
    call: (...args) => query.call(current, ...args),
  });
  return {
    name: "unicodedata",
    doc: "The properties of characters, from the Unicode character database.",
    functions: Object.fromEntries(entries.map(([name, query]) => [name, asFunction(query)])),
    tables: [
      methods(DatabaseType, {
        ...Object.fromEntries(entries),
        unidata_version: { isMember: true, get: () => "3.2.0" },
      }),
    ],
    values: () => ({ UCD: DatabaseType, ucd_3_2_0: new Database(true), unidata_version: "15.1.0" }),
  };
}

export const unicodedataModule = (): NativeModule =>
  defineUnicodedata({
    character(value, subject) {
      const text = strValue(value);
      if (text !== undefined && strLength(text) === 1) return codeAt(text, 0);
      throw typeError(`${subject} must be a unicode character, not ${givenName(value)}`);
    },
    text: textArgument,
    makeText: (text) => text,
    hasAliases: true,
    lacks: [],
  });
