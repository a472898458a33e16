import { functions } from "../../../runtime/define/builtin-function.ts";
import { methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { DictType } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { RecursionErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../runtime/object.ts";
import { COMPARISONS, comparing, isLess } from "../../../runtime/operators/compare.ts";
import { ObjectType } from "../../../runtime/type.ts";
import { instanceOrder } from "../../../types/list/sorting/keys.ts";
import { runPolicy } from "../../../types/list/sorting/merge-sort.ts";
import { FrozenSetType, SetType } from "../../../types/set/set.ts";
import { SetTable } from "../../../types/set/table.ts";
import type { DialectPart } from "../../dialect.ts";
import { sumFunctions } from "../numbers/sum.ts";
import { reword } from "../wording.ts";
import { cmp, threeWayMember } from "./cmp.ts";
import { orderDicts } from "./dicts.ts";
import { compareByProtocol, comparisonSlot } from "./operators.ts";
import { findRun, pushRun, sortingFunctions, sortMethods } from "./sorting.ts";

const comparisonFunctions = functions({
  cmp: { signature: "x, y, /", doc: "-1 if x < y, 0 if x == y, and 1 if x > y.", call: cmp },
});

/** Sets are only partly ordered. The two types share this very function, which makes `cmp` ask it about a mixed pair. */
function refuseSets(_set: SetTable, other: Value): never {
  throw typeError(other instanceof SetTable ? "cannot compare sets using cmp()" : "can only compare to a set");
}

export const comparison: DialectPart = {
  prepare() {
    comparing.protocol = compareByProtocol;
    comparing.makeSlot = comparisonSlot;
    runPolicy.findRun = findRun;
    runPolicy.pushRun = pushRun;
    reword([RecursionErrorType, /^(maximum recursion depth exceeded in) comparison$/, "$1 cmp"]);
    instanceOrder.chooseLess = () => isLess;
  },
  tables: [
    withoutMembers(ObjectType, ...COMPARISONS.map((operator) => operator.method)),
    methods(DictType, () => threeWayMember(DictType, orderDicts)),
    methods(SetType, { __cmp__: { call: refuseSets } }),
    methods(FrozenSetType, { __cmp__: { call: refuseSets } }),
    sortMethods,
  ],
  functions: { ...comparisonFunctions, ...sortingFunctions, ...sumFunctions },
};
