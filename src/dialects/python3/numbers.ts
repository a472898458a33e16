import { numberFunctions } from "../../builtins/numbers.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { BoolType, FloatType, IntType } from "../../runtime/values.ts";
import { boolMethods } from "../../types/bool/methods.ts";
import { ComplexType } from "../../types/complex/complex.ts";
import { complexMethods, complexSlots } from "../../types/complex/methods.ts";
import { floatMethods, floatSlots } from "../../types/float/methods.ts";
import { floatOperatorSlots } from "../../types/float/operator-slots.ts";
import { intMethods } from "../../types/int/methods.ts";
import { restatedLookup } from "../../types/object/object.ts";
import type { DialectPart } from "../dialect.ts";

export const numbers: DialectPart = {
  tables: [
    ...[IntType, ComplexType].map(restatedLookup),
    intMethods,
    boolMethods,
    floatMethods,
    floatSlots,
    floatOperatorSlots,
    complexMethods,
    complexSlots,
  ],
  functions: numberFunctions,
  values: { int: IntType, bool: BoolType, float: FloatType, complex: ComplexType },
  lazyModules: {
    _random: () => loadNow(import("../../modules/random/module.ts")).randomModule,
    math: () => loadNow(import("../../modules/math/module.ts")).mathModule,
  },
};
