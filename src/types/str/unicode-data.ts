/** The Unicode 15.1 tables that `scripts/build-unicode.js` writes. Each is read when text beyond ASCII first needs it. */
import { systemError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";

export const ALPHA = 1 << 0;
export const DECIMAL = 1 << 1;
export const DIGIT = 1 << 2;
export const NUMERIC = 1 << 3;
export const LOWER = 1 << 4;
export const UPPER = 1 << 5;
export const TITLE = 1 << 6;
export const CASE_IGNORABLE = 1 << 7;
export const PRINTABLE = 1 << 8;
export const NAME_START = 1 << 9;
export const NAME_CONTINUE = 1 << 10;
export const CASED = LOWER | UPPER | TITLE;

export const CODE_POINT_COUNT = 0x110000;

export function readUnicodeTable(name: string): string {
  const text = interpreter.services.readResource(`unicode/${name}`);
  if (text === undefined) throw systemError(`this installation of Amphis lacks the Unicode table '${name}'`);
  return text;
}

function asciiProperties(): Uint16Array {
  const table = new Uint16Array(0x80).fill(PRINTABLE, 0x20, 0x7f);
  const letter = PRINTABLE | ALPHA | NAME_START | NAME_CONTINUE;
  table.fill(PRINTABLE | DECIMAL | DIGIT | NUMERIC | NAME_CONTINUE, 0x30, 0x3a);
  table.fill(letter | UPPER, 0x41, 0x5b).fill(letter | LOWER, 0x61, 0x7b);
  table[0x5f] |= NAME_CONTINUE;
  for (const mark of "'.:^`") table[mark.charCodeAt(0)] |= CASE_IGNORABLE;
  return table;
}

function readProperties(): Uint16Array {
  const runs: number[] = JSON.parse(readUnicodeTable("properties.json"));
  const table = new Uint16Array(CODE_POINT_COUNT);
  for (let i = 0, code = 0; i < runs.length; code += runs[i], i += 2) {
    if (runs[i + 1] !== 0) table.fill(runs[i + 1], code, code + runs[i]);
  }
  return table;
}

const ASCII_PROPERTIES = asciiProperties();
let allProperties: Uint16Array | undefined;

/** The property bits of a code point. */
export function propertiesOf(code: number): number {
  if (code < 0x80) return ASCII_PROPERTIES[code];
  allProperties ??= readProperties();
  return allProperties[code];
}

export type CaseKind = "lower" | "upper" | "title" | "fold";
type CaseMap = ReadonlyMap<number, string>;

let caseRows: Record<CaseKind, number[][]> | undefined;
const caseMaps: Partial<Record<CaseKind, CaseMap>> = {};

/** What each code point becomes, by the full mapping. Those that stay as they are may be absent. */
export function caseMap(kind: CaseKind): CaseMap {
  const known = caseMaps[kind];
  if (known !== undefined) return known;
  const rows: Record<CaseKind, number[][]> = caseRows ?? JSON.parse(readUnicodeTable("cases.json"));
  caseRows = rows;
  const map = new Map(rows[kind].map(([code, ...result]) => [code, String.fromCodePoint(...result)]));
  caseMaps[kind] = map;
  return map;
}
