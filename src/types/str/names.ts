/** The names of characters. The table is searched as text until so many are wanted that an index pays. */
import { readUnicodeTable } from "./unicode-data.ts";

const IDEOGRAPH_PREFIX = "CJK UNIFIED IDEOGRAPH-";
const IDEOGRAPH_NAME = /^CJK UNIFIED IDEOGRAPH-[0-9A-F]{4,5}$/;
const SYLLABLE_PREFIX = "HANGUL SYLLABLE ";
const POSSIBLE_NAME = /^[A-Za-z0-9 -]+$/;

interface Names {
  /** A line of `;code;NAME` for each name, and of `,code;ALIAS` for each alias. */
  readonly lines: string;
  readonly ideographs: readonly (readonly [start: number, end: number])[];
}

let loaded: Names | undefined;

function names(): Names {
  if (loaded === undefined) {
    const lines = readUnicodeTable("names.txt");
    loaded = { lines, ideographs: JSON.parse(lines.slice(0, lines.indexOf("\n"))) };
  }
  return loaded;
}

interface Index {
  readonly codes: Map<string, number>;
  readonly names: Map<number, string>;
}

/** Making the index takes about as long as this many searches. */
const SEARCHES_BEFORE_INDEXING = 100;
let searchCount = 0;
let builtIndex: Index | undefined;

function indexIfDue(): Index | undefined {
  if (builtIndex !== undefined || ++searchCount <= SEARCHES_BEFORE_INDEXING) return builtIndex;
  builtIndex = { codes: new Map(), names: new Map() };
  for (const [, kind, digits, name] of names().lines.matchAll(/^([;,])(\w+);(.*)$/gm)) {
    const code = Number.parseInt(digits, 16);
    builtIndex.codes.set(name, code);
    if (kind === ";") builtIndex.names.set(code, name);
  }
  return builtIndex;
}

function isIdeograph(code: number): boolean {
  return names().ideographs.some(([start, end]) => code >= start && code < end);
}

/** The code point that has a name or an alias. Case matters only in the names that are made by rule. */
export function lookupCharacterName(name: string): number | undefined {
  if (IDEOGRAPH_NAME.test(name)) {
    const code = Number.parseInt(name.slice(IDEOGRAPH_PREFIX.length), 16);
    return isIdeograph(code) ? code : undefined;
  }
  const capitals = name.toUpperCase();
  if (!POSSIBLE_NAME.test(name) || (capitals.startsWith(SYLLABLE_PREFIX) && capitals !== name)) return undefined;
  const index = indexIfDue();
  if (index !== undefined) return index.codes.get(capitals);
  const { lines } = names();
  const end = lines.indexOf(`;${capitals}\n`);
  return end < 0 ? undefined : Number.parseInt(lines.slice(lines.lastIndexOf("\n", end) + 2, end), 16);
}

export function characterName(code: number): string | undefined {
  if (isIdeograph(code)) return IDEOGRAPH_PREFIX + code.toString(16).toUpperCase();
  const index = indexIfDue();
  if (index !== undefined) return index.names.get(code);
  const { lines } = names();
  const key = `\n;${code.toString(16)};`;
  const start = lines.indexOf(key);
  return start < 0 ? undefined : lines.slice(start + key.length, lines.indexOf("\n", start + 1));
}
