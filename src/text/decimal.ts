const GROUP = 1000;
/** Below this, V8's own cache of numerals is likely to have the answer. */
const CACHED_BELOW = 10_000;

let groups: readonly string[] | undefined;

/**
 * The decimal digits of a safe integer. V8 keeps every numeral that it makes in a cache, where a stream of different
 * ones outlives each garbage collection. Joining groups of three digits avoids that, and takes half the time.
 */
export function decimalText(value: number): string {
  if (value < CACHED_BELOW || (value | 0) !== value) return `${value}`;
  groups ??= Array.from({ length: GROUP }, (_, group) => `${group}`.padStart(3, "0"));
  const high = (value / GROUP) | 0;
  return decimalText(high) + groups[value - high * GROUP];
}
