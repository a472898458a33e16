/** Picks the name that a misspelt one was probably meant to be, by the costs that CPython uses. */

const EDIT_COST = 2;
const CASE_COST = 1;
const MAX_CANDIDATES = 750;
const MAX_LENGTH = 40;

const encoder = new TextEncoder();

function substitutionCost(a: number, b: number): number {
  if (a === b) return 0;
  const lower = a | 32;
  return lower === (b | 32) && lower >= 97 && lower <= 122 ? CASE_COST : EDIT_COST;
}

function withoutSharedEnds(a: Uint8Array, b: Uint8Array): [Uint8Array, Uint8Array] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let tail = 0;
  while (start + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [a.subarray(start, a.length - tail), b.subarray(start, b.length - tail)];
}

function distance(first: Uint8Array, second: Uint8Array): number {
  const [a, b] = withoutSharedEnds(first, second);
  if (a.length > 0 && b.length > 0 && Math.max(a.length, b.length) > MAX_LENGTH) return Number.POSITIVE_INFINITY;
  let row = Array.from({ length: b.length + 1 }, (_, column) => column * EDIT_COST);
  for (const byte of a) {
    const next = [row[0] + EDIT_COST];
    for (const [column, other] of b.entries()) {
      const edited = Math.min(row[column + 1], next[column]) + EDIT_COST;
      next.push(Math.min(edited, row[column] + substitutionCost(byte, other)));
    }
    row = next;
  }
  return row[b.length];
}

/** The first of the closest candidates, if no more than about a third of it differs. */
export function closestName(name: string, candidates: readonly string[]): string | undefined {
  if (candidates.length >= MAX_CANDIDATES) return undefined;
  const wrong = encoder.encode(name);
  let best: string | undefined;
  let bestDistance = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const bytes = encoder.encode(candidate);
    const cost = distance(wrong, bytes);
    if (cost < bestDistance && cost <= ((wrong.length + bytes.length + 3) * EDIT_COST) / 6) {
      best = candidate;
      bestDistance = cost;
    }
  }
  return best;
}
