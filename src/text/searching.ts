/** Searches that take linear time whatever the input. */

export interface Units {
  readonly length: number;
  at(index: number): number | undefined;
}

/** Knuth, Morris and Pratt's search, which never looks at a unit of the whole twice. The part is not empty. */
export function findLinearly(whole: Units, part: Uint8Array | Uint16Array, start: number): number {
  // For each prefix of the part, the longest shorter one that also ends it.
  const borders = new Int32Array(part.length);
  const extended = (matched: number, unit: number | undefined): number => {
    let length = matched;
    while (length > 0 && part[length] !== unit) length = borders[length - 1];
    return part[length] === unit ? length + 1 : 0;
  };
  for (let i = 1; i < part.length; i++) borders[i] = extended(borders[i - 1], part[i]);
  for (let i = start, matched = 0; i < whole.length; i++) {
    matched = extended(matched, whole.at(i));
    if (matched === part.length) return i + 1 - matched;
  }
  return -1;
}

/** V8 builds its skip tables from only this much of a part, and can take quadratic time over a longer one. */
const LONGEST_TABULATED = 250;
const MOST_NEAR_MISSES = 8;

function findLongPart(text: string, part: string, start: number): number {
  const opening = part.slice(0, LONGEST_TABULATED);
  let at = text.indexOf(opening, start);
  for (let misses = 0; misses < MOST_NEAR_MISSES; misses++) {
    if (at < 0 || text.slice(at, at + part.length) === part) return at;
    at = text.indexOf(opening, at + 1);
  }
  if (at < 0) return at;
  const units = new Uint16Array(part.length);
  for (let i = 0; i < units.length; i++) units[i] = part.charCodeAt(i);
  return findLinearly({ length: text.length, at: (index) => text.charCodeAt(index) }, units, at);
}

/** Like `text.indexOf`. */
export function offsetOf(text: string, part: string, start = 0): number {
  return part.length <= LONGEST_TABULATED ? text.indexOf(part, start) : findLongPart(text, part, start);
}
