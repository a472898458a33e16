/** The built-in functions on numbers. */

import { numberFunctions as shared } from "../../../builtins/numbers.ts";
import { scale } from "../../../numerics/bits.ts";
import { roundToPlaces } from "../../../numerics/decimal.ts";
import { callMethod } from "../../../runtime/attributes/get.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { overflowError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { PyFloat, PyTuple, typeName } from "../../../runtime/values.ts";
import { toFloat } from "../../../types/float/convert.ts";
import { indexArgument } from "../arguments/integers.ts";
import { isOldInstance } from "../objects/old-classes.ts";
import { byteStringValue } from "../text/unicode.ts";
import { coerce } from "./coercion.ts";

/** If a magnitude lies just halfway between two multiples of `10**-places`, how many halves of that it holds. */
function oddHalves(size: number, places: number): bigint | undefined {
  if (Math.abs(places) > 1100) return undefined;
  const odd = scale(size, places + 1);
  if (odd - 2 * Math.floor(odd / 2) !== 1) return undefined;
  const fives = 5n ** BigInt(Math.abs(places));
  if (places >= 0) return BigInt(odd) * fives;
  return BigInt(odd) % fives === 0n ? BigInt(odd) / fives : undefined;
}

function roundMagnitude(size: number, places: number): number {
  if (places === 0) return Math.round(size);
  const halves = oddHalves(size, places);
  return halves === undefined ? roundToPlaces(size, places) : Number(`${(halves + 1n) / 2n}e${-places}`);
}

function round(number: Value, ndigits: Value): Value {
  const x = toFloat(number);
  const places = Number(indexArgument(ndigits));
  if (!Number.isFinite(x) || x === 0) return new PyFloat(x);
  const size = roundMagnitude(Math.abs(x), places);
  if (size === Number.POSITIVE_INFINITY) throw overflowError("rounded value too large to represent");
  return new PyFloat(x < 0 ? -size : size);
}

function spell(number: Value, base: "hex" | "oct"): Value {
  const text = isOldInstance(number) ? callMethod(number, `__${base}__`) : callSpecial(number, `__${base}__`);
  if (text === undefined) throw typeError(`${base}() argument can't be converted to ${base}`);
  if (byteStringValue(text) === undefined) throw typeError(`__${base}__ returned non-string (type ${typeName(text)})`);
  return text;
}

export const numberFunctions = functions({
  abs: shared.abs,
  bin: { ...shared.bin, call: (number) => shared.bin.call(indexArgument(number)) },
  divmod: shared.divmod,
  pow: {
    ...shared.pow,
    signature: "x, y, z=None, /",
    doc: "x ** y, or with z its remainder, which is found without the whole power.",
  },
  hex: {
    signature: "number, /",
    doc: "An integer in hexadecimal, such as '0xff'.",
    call: (number) => spell(number, "hex"),
  },
  oct: { signature: "number, /", doc: "An integer in octal, such as '017'.", call: (number) => spell(number, "oct") },
  round: {
    signature: "number, ndigits=0",
    doc: "The nearest float of so many decimal places. A tie goes away from zero.",
    call: round,
  },
  coerce: {
    signature: "x, y, /",
    doc: "The two numbers in a common type, as a pair.",
    call(x, y) {
      const pair = coerce(x, y);
      if (pair === undefined) throw typeError("number coercion failed");
      return new PyTuple(pair);
    },
  },
});
