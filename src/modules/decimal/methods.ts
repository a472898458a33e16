/** The methods of `Decimal`. */

import { encodeUtf8 } from "../../codecs/utf-8.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { intValue, None, NotImplemented, narrow, PyFloat, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { reduction } from "../../types/object/reduction.ts";
import { basicSize, sizeMember, WORD } from "../../types/object/sizes.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { absolute, add, divide, divideWhole, minus, multiply, plus, remainder, subtract } from "./arithmetic.ts";
import { currentSettings, defaultContext, optionalContext, toRounding } from "./context.ts";
import {
  asTuple,
  compareWithNumber,
  decimalToDouble,
  decimalToInt,
  findDecimal,
  fromNumber,
  hashDecimal,
  integerRatio,
  readDecimal,
  toDecimal,
} from "./convert.ts";
import { quantize } from "./digits.ts";
import { callOnNumber, example, withExamples } from "./examples.ts";
import { Decimal, DecimalType, digitCount, wholeDecimal } from "./number.ts";
import type { Operate, Operation } from "./operations.ts";
import { divideWithRemainder, operations, perform } from "./operations.ts";
import { modularDecimalPower, power } from "./power.ts";
import type { Rounding } from "./rounding.ts";
import { MAX_EXPONENT } from "./rounding.ts";
import { signalled } from "./signals.ts";
import type { Punctuation } from "./text.ts";
import { decimalToText, formatDecimal } from "./text.ts";

function construct(cls: PyType, value: Value, context: Value): Value {
  const settings = optionalContext(context);
  if (cls === DecimalType && value instanceof Decimal && value.type === DecimalType) return value;
  let x = readDecimal(settings, value, true);
  if (x.adjusted > MAX_EXPONENT || x.exponent < 1n - 2n * MAX_EXPONENT) x = settings.invalid();
  return signalled(settings, new (classFor(cls, Decimal))(x.isNegative, x.coefficient, x.exponent, x.kind));
}

function methodOf([, count, doc, operate, parameters]: Operation): Member<Decimal> {
  const takesRounding = parameters?.includes("rounding") === true;
  return {
    signature: parameters,
    doc,
    call(self, ...args) {
      if (parameters === "") return perform(defaultContext, operate, self);
      const settings = optionalContext(args[takesRounding ? count : count - 1]);
      const rounding = takesRounding && args[count - 1] !== None ? toRounding(args[count - 1]) : undefined;
      const b = count > 1 ? toDecimal(args[0]) : self;
      const c = count > 2 ? toDecimal(args[1]) : self;
      if (rounding === undefined) return perform(settings, operate, self, b, c);
      return settings.roundingBy(rounding, () => toDecimal(perform(settings, operate, self, b, c)));
    },
  };
}

function binary(name: string, operate: Operate): Members<Decimal> {
  const apply = (left: Value, right: Value): Value => {
    const a = findDecimal(left);
    const b = findDecimal(right);
    return a === undefined || b === undefined ? NotImplemented : perform(currentSettings(), operate, a, b);
  };
  return { [`__${name}__`]: { call: apply }, [`__r${name}__`]: { call: (self, other) => apply(other, self) } };
}

function raise(left: Value, right: Value, modulus: Value = None): Value {
  const [a, b, c] = [left, right, modulus === None ? 0 : modulus].map(findDecimal);
  if (a === undefined || b === undefined || c === undefined) return NotImplemented;
  return perform(currentSettings(), modulus === None ? power : modularDecimalPower, a, b, c);
}

function round(self: Decimal, places?: Value): Value {
  if (places === undefined) return decimalToInt(self, "HALF_EVEN");
  const count = intValue(places);
  if (count === undefined) throw typeError("optional arg must be an integer");
  toCSize(count);
  return perform(currentSettings(), quantize, self, new Decimal(false, 1n, -BigInt(count)));
}

/** A dict like that of `locale.localeconv`. */
function punctuationIn(dict: Value): Partial<Punctuation> {
  if (!(dict instanceof PyDict)) throw typeError("optional argument must be a dict");
  const [point, separator, grouping] = ["decimal_point", "thousands_sep", "grouping"].map((key) => {
    const value = dict.get(key);
    return value === undefined ? undefined : textArgument(value, key);
  });
  const sizes = Array.from(grouping ?? "", (size) => size.charCodeAt(0)).filter((size) => size > 0);
  const isTooLong = [point, separator].some((mark = "") => encodeUtf8(mark, "strict").length > 4);
  if (point === "" || isTooLong || sizes.some((size) => size > 127)) throw valueError("invalid override dict");
  return {
    ...(point && { point }),
    ...(separator !== undefined && { separator }),
    ...(grouping !== undefined && { grouping: sizes }),
  };
}

const whole = (rounding: Rounding, doc: string): Member<Decimal> => ({
  doc,
  call: (self) => decimalToInt(self, rounding),
});

/** CPython keeps 19 digits to a word, and has room for four words in the object itself. */
function sizeOfDecimal(self: Decimal): number {
  const words = Math.ceil(digitCount(self.coefficient) / 19);
  return basicSize(self.type) + (words > 4 ? WORD * words : 0);
}

const itself: Member<Decimal> = { doc: "The number itself.", call: (self) => self };
export const radix = { doc: "The base, 10.", call: (): Value => wholeDecimal(10) };

export const decimalMethods = methods(DecimalType, () =>
  withExamples<Decimal>(callOnNumber, {
    __new__: { signature: "value='0', context=None", create: construct },
    __repr__: { call: (self) => `Decimal('${decimalToText(self, currentSettings().capitals)}')` },
    __str__: { call: (self) => decimalToText(self, currentSettings().capitals) },
    __hash__: { call: hashDecimal },
    __bool__: { call: (self) => !self.isZero },
    __int__: { call: (self) => decimalToInt(self, "DOWN") },
    __float__: { call: (self) => new PyFloat(decimalToDouble(self)) },
    __complex__: { doc: "The nearest complex number.", call: (self) => new PyComplex(decimalToDouble(self), 0) },
    __neg__: { call: (self) => perform(currentSettings(), minus, self) },
    __pos__: { call: (self) => perform(currentSettings(), plus, self) },
    __abs__: { call: (self) => perform(currentSettings(), absolute, self) },
    ...comparisons(compareWithNumber),
    ...binary("add", add),
    ...binary("sub", subtract),
    ...binary("mul", multiply),
    ...binary("truediv", divide),
    ...binary("floordiv", divideWhole),
    ...binary("mod", (settings, a, b) => remainder(settings, a, b)),
    ...binary("divmod", divideWithRemainder),
    __pow__: { call: raise },
    __rpow__: { call: (self, base, modulus?: Value) => raise(base, self, modulus) },
    ...Object.fromEntries(operations().flatMap((row) => (row[4] === undefined ? [] : [[row[0], methodOf(row)]]))),
    __round__: {
      signature: "ndigits=?, /",
      doc: `The nearest int, or the number rounded to some places.${example("round(Decimal('2.665'), 2)", "Decimal('2.66')")}`,
      call: round,
    },
    __ceil__: whole("CEILING", "The least int that is no smaller."),
    __floor__: whole("FLOOR", "The greatest int that is no larger."),
    __trunc__: whole("DOWN", "The whole part, as an int."),
    __format__: {
      signature: "format_spec, override=?, /",
      doc: "The number as text, laid out by a format specification.",
      call(self, spec, override?: Value) {
        const text = strValue(spec);
        if (text === undefined) throw typeError("format arg must be str");
        return formatDecimal(
          self,
          text,
          currentSettings(),
          override === undefined ? undefined : punctuationIn(override),
        );
      },
    },
    __reduce__: {
      doc: "How to make the number again.",
      call: (self) => reduction(self.type, [decimalToText(self, currentSettings().capitals)]),
    },
    __sizeof__: sizeMember(sizeOfDecimal),
    __copy__: itself,
    __deepcopy__: { ...itself, signature: "memo, /" },
    canonical: itself,
    conjugate: itself,
    radix,
    is_canonical: { doc: "True: a Decimal has only one encoding.", call: () => true },
    adjusted: { doc: "The exponent of the first digit.", call: (self) => (self.isFinite ? narrow(self.adjusted) : 0) },
    as_tuple: { doc: "The sign, the digits and the exponent.", call: asTuple },
    as_integer_ratio: {
      doc: `The numerator and denominator, in lowest terms.${example("Decimal('0.75').as_integer_ratio()", "(3, 4)")}`,
      call: integerRatio,
    },
    from_float: {
      signature: "f, /",
      doc: `The exact value of a float or an int.${example("Decimal.from_float(0.375)", "Decimal('0.375')")}`,
      classCall: (cls, value) => (cls === DecimalType ? fromNumber(value) : cls.call(fromNumber(value))),
    },
    real: { get: (self) => self },
    imag: { get: () => wholeDecimal(0) },
  }),
);
