import { support } from "../../../execution/support.ts";
import { loadNow } from "../../../runtime/chunks.ts";
import { dialectSlots } from "../../../runtime/define/slot-descriptions.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import {
  OverflowErrorType,
  TypeErrorType,
  ValueErrorType,
  ZeroDivisionErrorType,
} from "../../../runtime/exceptions/hierarchy.ts";
import { declined } from "../../../runtime/operators/binary.ts";
import { defineOperatorSlots } from "../../../runtime/operators/slots.ts";
import { BoolType, bigints, FloatType, IntType } from "../../../runtime/values.ts";
import { ComplexType } from "../../../types/complex/complex.ts";
import { unrealPowers } from "../../../types/float/arithmetic.ts";
import { floatRules } from "../../../types/float/convert.ts";
import { trailingZeros } from "../../../types/float/text.ts";
import { digitLimit } from "../../../types/int/text.ts";
import { restatedLookup } from "../../../types/object/object.ts";
import type { DialectPart } from "../../dialect.ts";
import { type Rewording, reword } from "../wording.ts";
import { operateOnCoerced } from "./coercion.ts";
import { inexactTables } from "./float-methods.ts";
import { isTieAfterZero } from "./format.ts";
import { numberFunctions } from "./functions.ts";
import { boolMethods, intMethods, longMethods } from "./integer-methods.ts";
import { exceedsInt, LongType, plainIntValue } from "./long.ts";
import { longSlots } from "./long-slots.ts";
import * as operators from "./operators.ts";
import * as products from "./products.ts";
import * as words from "./words.ts";

const WORDING: readonly Rewording[] = [
  [ZeroDivisionErrorType, /^float modulo by zero$/, "float modulo"],
  [ZeroDivisionErrorType, /^float floor division by zero$/, "float divmod()"],
  [OverflowErrorType, /^int too large to convert to float$/, "long int too large to convert to float"],
  [OverflowErrorType, /^cannot convert Infinity to integer ratio$/, "Cannot pass infinity to float.as_integer_ratio."],
  [ValueErrorType, /^cannot convert NaN to integer ratio$/, "Cannot pass NaN to float.as_integer_ratio."],
  [TypeErrorType, /^(argument must be read-write) bytes-like object(, .*)$/, "$1 buffer$2"],
  [TypeErrorType, /^((?:item|attr)getter|methodcaller) expected 1 argument,/, "$1 expected 1 arguments,"],
  [TypeErrorType, /^(unsupported operand type\(s\) for) \*\*=:/, "$1 ** or pow():"],
  [TypeErrorType, /^must be real number, not .*$/, "a float is required"],
  [TypeErrorType, /^.*\.__float__ returned non-float .*$/, "nb_float should return float object"],
  [
    TypeErrorType,
    /^unsupported operand type\(s\) for \*\* or pow\(\): ('[^']*', .*)$/,
    "unsupported operand type(s) for pow(): $1",
  ],
];

const SLOTS = {
  __div__: ["value, /", "The value of self / value."],
  __rdiv__: ["value, /", "The value of value / self."],
  __cmp__: ["value, /", "The value of cmp(self, value)."],
  __coerce__: ["value, /", "The value of coerce(self, value)."],
  __long__: ["", "The value of long(self)."],
  __hex__: ["", "The value of hex(self)."],
  __oct__: ["", "The value of oct(self)."],
};

export const numbers: DialectPart = {
  prepare() {
    const { DIVIDE, ...functions } = operators;
    Object.assign(support, functions, products, words);
    defineOperatorSlots(DIVIDE);
    bigints.typeOf = (value) => (exceedsInt(value) ? LongType : IntType);
    trailingZeros.survive = isTieAfterZero;
    declined.tryOtherwise = operateOnCoerced;
    // The methods of `int` must not take a `long` for their instance.
    Object.assign(IntType, { unwrap: plainIntValue });
    digitLimit.maximum = 0;
    floatRules.takesIndex = false;
    unrealPowers.compute = () => {
      throw valueError("negative number cannot be raised to a fractional power");
    };
    for (const [name, [signature, doc]] of Object.entries(SLOTS)) dialectSlots.set(name, { signature, doc });
    reword(...WORDING);
  },
  tables: [
    ...[IntType, LongType, FloatType, ComplexType].map(restatedLookup),
    intMethods,
    longMethods,
    longSlots,
    boolMethods,
    ...inexactTables,
  ],
  functions: numberFunctions,
  values: { int: IntType, long: LongType, bool: BoolType, float: FloatType, complex: ComplexType },
  lazyModules: {
    _numpy: () => loadNow(import("../../../modules/numpy/module.ts")).numpyModule,
    _random: () => loadNow(import("./modules/random.ts")).randomModule,
    _struct: () => loadNow(import("./modules/struct.ts")).structModule,
    array: () => loadNow(import("./modules/array.ts")).arrayModule,
    math: () => loadNow(import("./modules/math.ts")).mathModule,
    operator: () => loadNow(import("./modules/operator.ts")).operatorModule,
  },
};
