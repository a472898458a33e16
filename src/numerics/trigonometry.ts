/**
 * Sines, cosines and tangents, by the angle-sum formulas around the nearest 128th of a radian.
 * The sine and cosine change method where glibc does, since that decides the results that lie close to a tie.
 */
import { reduceAngle } from "./angle-reduction.ts";
import { roundHalfEven } from "./bits.ts";
import { multiplyAdd } from "./rounding-errors.ts";
import { HALF_PI, ONE, sumSeries, Wide, WideTable } from "./wide.ts";

const STEPS = 128;
const SERIES_LIMIT = 0.126;
const TABLE_LIMIT = 0.85546875;
const ONE_QUARTER_LIMIT = 2.426265;

function alternatingSeries(x: number, firstPower: 0 | 1): Wide {
  return sumSeries(firstPower === 0 ? ONE : Wide.of(x), (term, n) => {
    const power = 2 * n + firstPower;
    return term.times(Wide.of(-x * x)).over(Wide.of(power * (power - 1)));
  });
}

const sines = new WideTable((index) => alternatingSeries(index / STEPS, 1));
const cosines = new WideTable((index) => alternatingSeries(index / STEPS, 0));
const tangents = new WideTable((index) => sines.at(index).over(cosines.at(index)));

/** `sin(r) - r` within one step. */
function sineShortfall(r: number): number {
  return r * (r * r) * (-1 / 6 + r * r * (1 / 120 - (r * r) / 5040));
}

/** `1 - cos(r)` within one step. */
function versine(r: number): number {
  return r * r * (1 / 2 + r * r * (-1 / 24 + (r * r) / 720));
}

function sineBySeries(x: number, low: number): number {
  const square = x * x;
  const later = 1 / 120 + square * (-1 / 5040 + square * (1 / 362880 - square / 39916800));
  return x + multiplyAdd(multiplyAdd(later * square - 1 / 6, x, -low / 2), square, low);
}

/** The sine of `x + low`, within the table's range. */
function nearSine(x: number, low: number): number {
  if (x < 0) return -nearSine(-x, -low);
  if (x < SERIES_LIMIT) return sineBySeries(x, low);
  const index = roundHalfEven(x * STEPS) | 0;
  const r = x - index / STEPS;
  const sine = sines.at(index);
  const cosine = cosines.at(index);
  const offset = r + (low + sineShortfall(r));
  const small = sine.low + offset * cosine.low - sine.high * (r * low + versine(r));
  return sine.high + multiplyAdd(cosine.high, offset, small);
}

function nearCosine(x: number, low: number): number {
  if (x < 0) return nearCosine(-x, -low);
  const index = roundHalfEven(x * STEPS) | 0;
  const r = x - index / STEPS + low;
  const sine = sines.at(index);
  const cosine = cosines.at(index);
  const offset = r + sineShortfall(r);
  const small = cosine.low - offset * sine.low - cosine.high * versine(r);
  return cosine.high + multiplyAdd(-sine.high, offset, small);
}

/** The sine of a magnitude plus some quarter turns. */
function turnedSine(x: number, extraQuarters: number): number {
  if (!Number.isFinite(x)) return Number.NaN;
  const { quarters, rest } = reduceAngle(x);
  const turns = quarters + extraQuarters;
  const value = turns & 1 ? nearCosine(rest.high, rest.low) : nearSine(rest.high, rest.low);
  return turns & 2 ? -value : value;
}

export function sin(x: number): number {
  const size = Math.abs(x);
  if (size < TABLE_LIMIT) return size < 1e-8 ? x : nearSine(x, 0);
  const sine = size < ONE_QUARTER_LIMIT ? nearCosine(HALF_PI.high - size, HALF_PI.low) : turnedSine(size, 0);
  return x < 0 ? -sine : sine;
}

export function cos(x: number): number {
  const size = Math.abs(x);
  if (size < TABLE_LIMIT) return nearCosine(size, 0);
  if (!(size < ONE_QUARTER_LIMIT)) return turnedSine(size, 1);
  const complement = Wide.sum(HALF_PI.high - size, HALF_PI.low);
  return nearSine(complement.high, complement.low);
}

export function tan(x: number): number {
  if (!Number.isFinite(x)) return Number.NaN;
  if (Math.abs(x) < 1e-9) return x;
  const { quarters, rest } = reduceAngle(Math.abs(x));
  const angle = rest.high < 0 ? rest.negated() : rest;
  const index = roundHalfEven(angle.high * STEPS) | 0;
  const r = angle.high - index / STEPS;
  const square = r * r;
  const offset = Wide.sum(r, angle.low + square * (angle.low + r * (1 / 3 + square * (2 / 15 + (square * 17) / 315))));
  const known = tangents.at(index);
  const rise = known.plus(offset);
  const run = ONE.minus(known.times(offset));
  const tangent = quarters & 1 ? -run.over(rise).high : rise.over(run).high;
  return rest.high < 0 === x < 0 ? tangent : -tangent;
}
