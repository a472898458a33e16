/** Changing case, by Unicode's full mappings. */
import { TextBuilder } from "./building.ts";
import { codeAt, isAscii, nextOffset, previousOffset, simpleLower, simpleUpper } from "./characters.ts";
import { CASE_IGNORABLE, CASED, type CaseKind, caseMap, LOWER, propertiesOf, UPPER } from "./unicode-data.ts";

const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = 0x3c2;

/**
 * Anything outside common Latin, Greek, Cyrillic, punctuation and ideographs. Inside those blocks every version of
 * Unicode agrees about case, so the host may do the work.
 */
const UNSETTLED = /[\u0180-\u036f\u0530-\u1dff\u20c0-\u2fff\ua000-\uffff]/;

/** Whether the nearest code point in one direction that case does not ignore is a cased one. */
function hasCasedNeighbour(text: string, from: number, step: typeof nextOffset): boolean {
  for (let offset = step(text, from); offset >= 0 && offset < text.length; offset = step(text, offset)) {
    const properties = propertiesOf(codeAt(text, offset));
    if ((properties & CASE_IGNORABLE) === 0) return (properties & CASED) !== 0;
  }
  return false;
}

function endsWord(text: string, offset: number): boolean {
  return hasCasedNeighbour(text, offset, previousOffset) && !hasCasedNeighbour(text, offset, nextOffset);
}

function addInCase(result: TextBuilder, code: number, kind: CaseKind): void {
  const mapped = code < 0x80 ? undefined : caseMap(kind).get(code);
  if (mapped !== undefined) result.add(mapped);
  else if (code >= 0x80) result.addCodePoint(code);
  else result.addCodePoint(kind === "lower" || kind === "fold" ? simpleLower(code) : simpleUpper(code));
}

/** Maps each code point to the case, if any, that `choose` gives for it and the one before it. */
function convert(text: string, choose: (code: number, previous: number | undefined) => CaseKind | undefined): string {
  const result = new TextBuilder();
  let previous: number | undefined;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const code = codeAt(text, offset);
    const kind = choose(code, previous);
    if (kind === undefined) result.addCodePoint(code);
    else if (code === CAPITAL_SIGMA && kind === "lower" && endsWord(text, offset)) result.addCodePoint(FINAL_SIGMA);
    else addInCase(result, code, kind);
    previous = code;
  }
  return result.finish();
}

function isSettled(text: string): boolean {
  return isAscii(text) || !UNSETTLED.test(text);
}

export function toLower(text: string): string {
  return isSettled(text) ? text.toLowerCase() : convert(text, () => "lower");
}

export function toUpper(text: string): string {
  return isSettled(text) ? text.toUpperCase() : convert(text, () => "upper");
}

export function foldCase(text: string): string {
  return isAscii(text) ? text.toLowerCase() : convert(text, () => "fold");
}

export function capitalize(text: string): string {
  if (isAscii(text)) return text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();
  return convert(text, (_code, previous) => (previous === undefined ? "title" : "lower"));
}

export function toTitle(text: string): string {
  return convert(text, (_code, previous) => (propertiesOf(previous ?? 0) & CASED ? "lower" : "title"));
}

export function swapCase(text: string): string {
  return convert(text, (code) => {
    const properties = propertiesOf(code);
    if (properties & UPPER) return "lower";
    return properties & LOWER ? "upper" : undefined;
  });
}
