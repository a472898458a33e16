import type { Rule } from "../blame/cause.ts";
import { metaclass, oldStyleClass } from "./classes.ts";
import { crossTypeOrder } from "./cross-type-order.ts";
import { floatText, printStatement, valueText } from "./display.ts";
import { division } from "./division.ts";
import { errorMessage, exceptionClass, stopIteration } from "./errors.ts";
import { floatSum, hash, input, randomSequence } from "./library.ts";
import { dictView, iterator, range } from "./lists.ts";
import { dictOrder, setOrder } from "./order.ts";
import { other, versionCheck } from "./other.ts";
import { changedArguments, newFeature, relativeImport, removedMethod, removedModule, removedName } from "./removed.ts";
import { rounding } from "./rounding.ts";
import { classScope, comprehensionVariable, exceptionVariable, execScope } from "./scopes.ts";
import { specialMethod } from "./special-methods.ts";
import { textBytes } from "./text.ts";

/** Where two rules fit, the earlier is the more exact. */
export const RULES: readonly Rule[] = [
  stopIteration,
  comprehensionVariable,
  exceptionVariable,
  classScope,
  execScope,
  input,
  specialMethod,
  division,
  rounding,
  floatSum,
  randomSequence,
  hash,
  printStatement,
  crossTypeOrder,
  iterator,
  dictView,
  range,
  textBytes,
  removedName,
  removedMethod,
  removedModule,
  relativeImport,
  changedArguments,
  newFeature,
  floatText,
  valueText,
  errorMessage,
  exceptionClass,
  oldStyleClass,
  metaclass,
  dictOrder,
  setOrder,
  versionCheck,
  other,
];
