/** Dividing huge integers of about the same size, which V8 does as slowly as any other huge ones. */
import { bitLength } from "../../numerics/exact.ts";

const HUGE = 1n << 2048n;
const LEADING_BITS = 256;
const LEAST_LEAD = 1n << 128n;
const GREATEST_LEAD = 1n << 1024n;

/** How many bits the last divisor could spare. The next is often much like it. */
let spareBits = 0n;

function leadOf(divisor: bigint): bigint {
  const lead = divisor >> spareBits;
  if (lead > LEAST_LEAD && lead < GREATEST_LEAD) return lead;
  spareBits = BigInt(bitLength(divisor) - LEADING_BITS);
  return divisor >> spareBits;
}

/** The floor of the quotient, if the leading bits alone settle it. */
export function shortQuotient(dividend: bigint, divisor: bigint): bigint | undefined {
  if (divisor < HUGE || dividend < 0n) return undefined;
  const below = leadOf(divisor);
  const above = dividend >> spareBits;
  if (above >> 64n > below) return undefined;
  const least = above / (below + 1n);
  return least === (above + 1n) / below ? least : undefined;
}
