/** Three-argument `pow` on integers. */
import { productError } from "../../numerics/rounding-errors.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Int } from "../../runtime/object.ts";
import { narrow } from "../../runtime/values.ts";
import { absoluteInt, divmodInts, moduloInts, multiplyInts, subtractInts, widen } from "./arithmetic.ts";

/** Below this, a modular product can be found with doubles alone. */
const SMALL_MODULUS = 2 ** 50;

export function modularPower(base: Int, exponent: Int, modulus: Int): Int {
  if (modulus === 0) throw valueError("pow() 3rd argument cannot be 0");
  const size = absoluteInt(modulus);
  if (size === 1) return 0;
  const factor = exponent < 0 ? modularInverse(moduloInts(base, size), size) : moduloInts(base, size);
  const count = absoluteInt(exponent);
  const isSmall = typeof count === "number" && size < SMALL_MODULUS;
  const power = isSmall
    ? smallPower(Number(factor), count, Number(size))
    : largePower(widen(factor), count, widen(size));
  return modulus < 0 ? moduloInts(power, modulus) : power;
}

function modularInverse(value: Int, modulus: Int): Int {
  let [a, b]: Int[] = [value, modulus];
  let [factorOfA, factorOfB]: Int[] = [1, 0];
  while (b !== 0) {
    const [quotient, rest] = divmodInts(a, b);
    [a, b] = [b, rest];
    [factorOfA, factorOfB] = [factorOfB, subtractInts(factorOfA, multiplyInts(quotient, factorOfB))];
    pollInterrupt();
  }
  if (a !== 1) throw valueError("base is not invertible for the given modulus");
  return moduloInts(factorOfA, modulus);
}

function smallProduct(a: number, b: number, modulus: number): number {
  const product = a * b;
  const quotient = Math.floor(product / modulus);
  const multiple = quotient * modulus;
  const rest = product - multiple + (productError(a, b, product) - productError(quotient, modulus, multiple));
  return rest < 0 ? rest + modulus : rest >= modulus ? rest - modulus : rest;
}

function smallPower(base: number, exponent: number, modulus: number): number {
  let power = 1;
  for (let bits = exponent, square = base; bits > 0; bits = Math.floor(bits / 2)) {
    if (bits & 1) power = smallProduct(power, square, modulus);
    square = smallProduct(square, square, modulus);
  }
  return power;
}

/** Takes the exponent four bits at a time. */
function largePower(base: bigint, exponent: Int, modulus: bigint): Int {
  const powers = [1n];
  let power = 1n;
  for (const character of exponent.toString(16)) {
    for (let i = 0; i < 4; i++) power = (power * power) % modulus;
    const digit = Number.parseInt(character, 16);
    while (powers.length <= digit) powers.push((powers[powers.length - 1] * base) % modulus);
    power = (power * powers[digit]) % modulus;
    pollInterrupt();
  }
  return narrow(power);
}
