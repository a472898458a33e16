/** 2.7's hashes of strings, tuples and large integers. Each is given as `hashOf` gives it: see `runtime/hash.ts`. */
import { carry, hashHigh, hashing, hashOf, hashWord, productHigh } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import { codePointAt, unitsAt } from "../../../text/code-points.ts";
import { integerWord } from "../numbers/hashes.ts";

const MULTIPLIER = 1000003;
const FIRST_SURROGATE = 0xd800;

function finish(low: number, high: number): number {
  hashHigh[0] = high;
  return low === -1 && high === -1 ? -2 : low;
}

/** By code point, so that a `unicode` hashes like the `str` that it equals. */
function hashCharacters(text: string): number {
  if (text === "") return finish(0, 0);
  const first = text.charCodeAt(0);
  let low = (first < FIRST_SURROGATE ? first : codePointAt(text, 0)) << 7;
  let high = 0;
  let length = text.length;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code >= FIRST_SURROGATE) {
      const extraUnits = unitsAt(text, i) - 1;
      code = codePointAt(text, i);
      i += extraUnits;
      length -= extraUnits;
    }
    // The product is below 2**52, and so exact.
    high = (Math.imul(high, MULTIPLIER) + ((((low >>> 0) * MULTIPLIER) / 2 ** 32) | 0)) | 0;
    low = Math.imul(low, MULTIPLIER) ^ code;
  }
  return finish(low ^ length, high);
}

function hashTuple(items: readonly Value[]): number {
  let low = 0x345678;
  let high = 0;
  let factorLow = MULTIPLIER;
  let factorHigh = 0;
  for (let i = 0; i < items.length; i++) {
    const mixedLow = low ^ hashOf(items[i]);
    const cross = Math.imul(high ^ hashHigh[0], factorLow) + Math.imul(mixedLow, factorHigh);
    high = (cross + productHigh(mixedLow, factorLow)) | 0;
    low = Math.imul(mixedLow, factorLow);
    const nextFactor = (factorLow + 82520 + 2 * (items.length - 1 - i)) | 0;
    factorHigh += carry(factorLow, nextFactor);
    factorLow = nextFactor;
  }
  const sum = (low + 97531) | 0;
  return finish(sum, (high + carry(low, sum)) | 0);
}

export function prepareHashes(): void {
  hashing.text = hashCharacters;
  hashing.items = hashTuple;
  hashing.bigInteger = (value) => hashWord(integerWord(value));
}
