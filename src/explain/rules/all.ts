import { aliasedItems } from "./aliased-items.ts";
import { ambiguousArrayTruth } from "./ambiguous-array-truth.ts";
import { andOrFalsy } from "./and-or-falsy.ts";
import { chainedComparison } from "./chained-comparison.ts";
import { crossTypeOrder } from "./cross-type-order.ts";
import { eagerBranches } from "./eager-branches.ts";
import { exhaustedIterator } from "./exhausted-iterator.ts";
import { identityShortcut } from "./identity-shortcut.ts";
import { inPlaceMethod } from "./in-place-method.ts";
import { integerDivision } from "./integer-division.ts";
import { isForEquality } from "./is-for-equality.ts";
import { lateBinding } from "./late-binding.ts";
import { missingReturn } from "./missing-return.ts";
import { missingValue } from "./missing-value.ts";
import { mixedTypes } from "./mixed-types.ts";
import { mutableDefault } from "./mutable-default.ts";
import { mutatedWhileIterating } from "./mutated-while-iterating.ts";
import { noOrdering } from "./no-ordering.ts";
import { orConstant } from "./or-constant.ts";
import type { Rule } from "./rule.ts";
import { shadowedName } from "./shadowed-name.ts";
import { uncalledFunction } from "./uncalled-function.ts";
import { unconvertedText } from "./unconverted-text.ts";
import { wholeContainer } from "./whole-container.ts";

/** In the order of the docs. Where two rules could explain one failure, the earlier is asked first. */
export const RULES: readonly Rule[] = [
  crossTypeOrder,
  wholeContainer,
  uncalledFunction,
  unconvertedText,
  mixedTypes,
  missingValue,
  missingReturn,
  inPlaceMethod,
  noOrdering,
  identityShortcut,
  isForEquality,
  ambiguousArrayTruth,
  andOrFalsy,
  eagerBranches,
  orConstant,
  chainedComparison,
  integerDivision,
  aliasedItems,
  mutableDefault,
  mutatedWhileIterating,
  lateBinding,
  exhaustedIterator,
  shadowedName,
];

/** These recognise a failure by its shape, which says more than where its operands came from. */
export const FIRST_TO_DIAGNOSE: readonly Rule[] = [
  shadowedName,
  eagerBranches,
  mutatedWhileIterating,
  exhaustedIterator,
];
