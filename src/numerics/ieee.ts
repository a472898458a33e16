/** The exact operations of IEEE 754 that JavaScript lacks. */
import { copySign, decompose, exponentOf, scale } from "./bits.ts";
import { magnitude, roundToDouble } from "./exact.ts";

/** `x * y + z`, rounded once. */
export function fusedMultiplyAdd(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [a, b, c] = [x, y, z].map(decompose);
  const exponent = Math.min(a.exponent + b.exponent, c.exponent);
  const product = (BigInt(a.mantissa) * BigInt(b.mantissa)) << BigInt(a.exponent + b.exponent - exponent);
  return roundToDouble(product + (BigInt(c.mantissa) << BigInt(c.exponent - exponent)), exponent);
}

/** `x` minus the nearest multiple of `y`. A tie goes to the even multiple. */
export function nearestRemainder(x: number, y: number): number {
  const divisor = Math.abs(y);
  const withinTwo = Math.abs(x) % (2 * divisor);
  const isOdd = withinTwo >= divisor;
  const rest = isOdd ? withinTwo - divisor : withinTwo;
  const goesUp = rest > divisor - rest || (rest === divisor - rest && isOdd);
  return copySign(1, x) * (goesUp ? rest - divisor : rest);
}

/** The value of the last bit. */
export function unitInLastPlace(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  return x === 0 ? Number.MIN_VALUE : scale(1, Math.max(exponentOf(x) - 52, -1074));
}

/** How many doubles lie between zero and `x`, with its sign. */
function rankOf(x: number): bigint {
  const rank = new BigInt64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  return x < 0 ? -rank : rank;
}

/** The double that lies so many steps from `x` toward `target`, or the target if that comes first. */
export function stepToward(x: number, target: number, steps: bigint): number {
  if (steps === 0n || Number.isNaN(x)) return x;
  if (Number.isNaN(target) || magnitude(rankOf(target) - rankOf(x)) <= steps) return target;
  const rank = rankOf(x) + (target > x ? steps : -steps);
  const size = new Float64Array(BigInt64Array.of(magnitude(rank)).buffer)[0];
  return copySign(size, rank === 0n ? x : Number(rank));
}
