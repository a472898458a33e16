import { copySign, exponentOf, scale } from "./bits.ts";

/** A first guess at the cube root from 0.5 to 1, highest power first. These are the coefficients that glibc has. */
const GUESS = [
  -0.14526389938548637, 0.7849323449766392, -1.8346927748361308, 2.4469312256353444, -2.114994941673713,
  1.508191937815849, 0.35489576504391984,
];
const ROOTS_OF_POWERS_OF_TWO = [1, 1.2599210498948732, 1.5874010519681996];

/** One step of Halley's method. `Math.cbrt` is more accurate, but differs from CPython on half of all arguments. */
export function cbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const exponent = exponentOf(x) + 1;
  const fraction = scale(Math.abs(x), -exponent);
  const guess = GUESS.reduce((total, coefficient) => total * fraction + coefficient);
  const cube = guess * guess * guess;
  const root = (guess * (cube + 2 * fraction)) / (2 * cube + fraction);
  const factor = ROOTS_OF_POWERS_OF_TWO[Math.abs(exponent % 3)];
  return copySign(scale(root * (exponent < 0 ? 1 / factor : factor), Math.trunc(exponent / 3)), x);
}
