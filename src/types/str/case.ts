/** Changing case, by Unicode's full mappings. */
import { codePointsOf, TextBuilder } from "./building.ts";
import { isAscii, simpleLower, simpleUpper } from "./characters.ts";
import { CASE_IGNORABLE, CASED, type CaseKind, caseMap, LOWER, propertiesOf, UPPER } from "./unicode-data.ts";

const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = 0x3c2;

/** Whether the nearest code point in one direction that case does not ignore is a cased one. */
function hasCasedNeighbour(codes: Uint32Array, index: number, direction: 1 | -1): boolean {
  for (let i = index + direction; i >= 0 && i < codes.length; i += direction) {
    const properties = propertiesOf(codes[i]);
    if ((properties & CASE_IGNORABLE) === 0) return (properties & CASED) !== 0;
  }
  return false;
}

function endsWord(codes: Uint32Array, index: number): boolean {
  return hasCasedNeighbour(codes, index, -1) && !hasCasedNeighbour(codes, index, 1);
}

/** Maps each code point to the case that `choose` gives for it, if any. */
function convert(text: string, choose: (codes: Uint32Array, index: number) => CaseKind | undefined): string {
  const codes = codePointsOf(text);
  const result = new TextBuilder();
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index];
    const kind = choose(codes, index);
    if (kind === undefined) result.addCodePoint(code);
    else if (code < 0x80)
      result.addCodePoint(kind === "lower" || kind === "fold" ? simpleLower(code) : simpleUpper(code));
    else if (code === CAPITAL_SIGMA && kind === "lower" && endsWord(codes, index)) result.addCodePoint(FINAL_SIGMA);
    else {
      const mapped = caseMap(kind).get(code);
      if (mapped === undefined) result.addCodePoint(code);
      else result.add(mapped);
    }
  }
  return result.finish();
}

export function toLower(text: string): string {
  return isAscii(text) ? text.toLowerCase() : convert(text, () => "lower");
}

export function toUpper(text: string): string {
  return isAscii(text) ? text.toUpperCase() : convert(text, () => "upper");
}

export function foldCase(text: string): string {
  return isAscii(text) ? text.toLowerCase() : convert(text, () => "fold");
}

export function capitalize(text: string): string {
  if (isAscii(text)) return text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();
  return convert(text, (_codes, index) => (index === 0 ? "title" : "lower"));
}

export function toTitle(text: string): string {
  return convert(text, (codes, index) => (index > 0 && propertiesOf(codes[index - 1]) & CASED ? "lower" : "title"));
}

export function swapCase(text: string): string {
  return convert(text, (codes, index) => {
    const properties = propertiesOf(codes[index]);
    if (properties & UPPER) return "lower";
    return properties & LOWER ? "upper" : undefined;
  });
}
