import { copySign } from "../../numerics/bits.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { PyFloat } from "../../runtime/values.ts";
import { floatFunctions } from "./float-functions.ts";
import { integerFunctions } from "./integer-functions.ts";
import { realFunctions } from "./real-functions.ts";
import { sequenceFunctions } from "./sequence-functions.ts";

export const mathModule: NativeModule = {
  name: "math",
  doc: "Mathematical functions on real numbers and integers.",
  functions: { ...realFunctions, ...floatFunctions, ...integerFunctions, ...sequenceFunctions },
  values: () => ({
    pi: new PyFloat(Math.PI),
    e: new PyFloat(Math.E),
    tau: new PyFloat(2 * Math.PI),
    inf: new PyFloat(Number.POSITIVE_INFINITY),
    nan: new PyFloat(copySign(Number.NaN, 1)),
  }),
};
