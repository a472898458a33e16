/** Quick ways to call the commonest types. Each does what `__new__` and `__init__` would, with no layers between. */
import { callShortcut } from "../runtime/calls/construct.ts";
import { DictType, PyDict } from "../runtime/dict.ts";
import { isExactTuple } from "../runtime/exact.ts";
import type { Value } from "../runtime/object.ts";
import { strings } from "../runtime/strings.ts";
import { ListType, PyList, TupleType, tupleOf } from "../runtime/values.ts";
import { updateDict } from "./dict/update.ts";
import { itemsOf } from "./sequence/collect.ts";
import { PySet, SetType } from "./set/set.ts";
import { updateSet } from "./set/update.ts";

function dictFrom(source: Value): PyDict {
  const dict = new PyDict();
  updateDict(dict, source);
  return dict;
}

function listFrom(iterable: Value): PyList {
  return new PyList(typeof iterable === "string" && strings.allNarrow ? iterable.split("") : itemsOf(iterable));
}

export const listCall = callShortcut(ListType, (inFull) => (...args) => {
  if (args.length > 1) return inFull(...args);
  return args.length === 0 ? new PyList([]) : listFrom(args[0]);
});

export const tupleCall = callShortcut(TupleType, (inFull) => (...args) => {
  if (args.length !== 1) return inFull(...args);
  return isExactTuple(args[0]) ? args[0] : tupleOf(itemsOf(args[0]));
});

export const setCall = callShortcut(SetType, (inFull) => (...args) => {
  if (args.length > 1) return inFull(...args);
  return args.length === 0 ? new PySet() : updateSet(new PySet(), args[0]);
});

export const dictCall = callShortcut(DictType, (inFull) => (...args) => {
  if (args.length > 1) return inFull(...args);
  return args.length === 0 ? new PyDict() : dictFrom(args[0]);
});
