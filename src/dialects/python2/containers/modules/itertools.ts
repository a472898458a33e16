import { FilterType, filterMethods } from "../../../../builtins/iteration/filter.ts";
import { MapIterator, MapType, mapMethods } from "../../../../builtins/iteration/map.ts";
import { newZip, ZipType, zipMethods } from "../../../../builtins/iteration/zip.ts";
import { isNumeric } from "../../../../modules/arguments.ts";
import { createPermutations, PermutationsType } from "../../../../modules/itertools/combinatorics.ts";
import { Count, CountType } from "../../../../modules/itertools/endless.ts";
import { GroupType, grouping } from "../../../../modules/itertools/groupby.ts";
import { createSlice, IteratorSliceType } from "../../../../modules/itertools/islice.ts";
import { ZipLongest, ZipLongestType } from "../../../../modules/itertools/joining.ts";
import { ITERTOOLS_CLASSES, itertoolsModule } from "../../../../modules/itertools/module.ts";
import { FilterFalseType } from "../../../../modules/itertools/selecting.ts";
import { TeeType } from "../../../../modules/itertools/tee.ts";
import { builtinFunction } from "../../../../runtime/define/builtin-function.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { iterate } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { classFor, type PyType } from "../../../../runtime/type.ts";
import { intValue, None, type PyTuple } from "../../../../runtime/values.ts";
import { reduction } from "../../../../types/object/reduction.ts";
import { cutShort } from "../../arguments/integers.ts";
import { iterateArguments } from "../../arguments/iterables.ts";
import { plainIntValue } from "../../numbers/long.ts";
import { renamed, withoutPickling } from "../renaming.ts";

const NAMES = new Map<PyType, string>([
  [FilterType, "ifilter"],
  [FilterFalseType, "ifilterfalse"],
  [MapType, "imap"],
  [ZipType, "izip"],
  [ZipLongestType, "izip_longest"],
  [TeeType, "tee"],
]);
const CLASSES = [
  ...ITERTOOLS_CLASSES,
  [FilterType, filterMethods],
  [MapType, mapMethods],
  [ZipType, zipMethods],
] as const;
/** The names that 2.7 lacks, or does not offer as classes. */
const HIDDEN = ["accumulate", "batched", "pairwise", "tee", "_tee_dataobject", "_grouper"];

/** What `imap` calls when it is given None. */
function tupleMaker(): Value {
  return builtinFunction("imap", { signature: "*items", doc: "A tuple of the arguments.", call: (items) => items });
}

const additions = [
  methods(MapType, {
    __new__: {
      signature: "function, iterable, /, *iterables",
      arityError: () => "imap() must have at least two arguments.",
      create: (cls, transform, first, others: PyTuple) =>
        new (classFor(cls, MapIterator))(
          transform === None ? tupleMaker() : transform,
          [first, ...others.items].map(iterate),
        ),
    },
  }),
  methods(ZipType, {
    __new__: {
      signature: "*iterables",
      create: (cls, { items }: PyTuple) => newZip(cls, iterateArguments("izip", items), false),
    },
  }),
  methods(ZipLongestType, {
    __new__: {
      signature: "*iterables, fillvalue=None",
      keywordError: () => "izip_longest() got an unexpected keyword argument",
      create: (cls, { items }: PyTuple, filler) =>
        new (classFor(cls, ZipLongest))(iterateArguments("izip_longest", items), filler),
    },
  }),
  methods(CountType, {
    __new__: {
      signature: "start=0, step=1",
      create(cls, start, step) {
        if (!isNumeric(start) || !isNumeric(step)) throw typeError("a number is required");
        const plainStart = plainIntValue(step) === 1 ? plainIntValue(start) : undefined;
        return new (classFor(cls, Count))(plainStart ?? start, plainStart === undefined ? step : 1);
      },
    },
    __reduce__: {
      doc: "How to make the iterator again.",
      call: ({ type, current, step }) => reduction(type, intValue(step) === 1 ? [current] : [current, step]),
    },
  }),
  methods(IteratorSliceType, {
    __new__: {
      signature: "iterable, start, stop=?, step=None, /",
      create: (cls, iterable, first, stop?: Value, step: Value = None) =>
        createSlice(cls, iterable, cutShort(first), stop === undefined ? stop : cutShort(stop), cutShort(step)),
    },
  }),
  methods(PermutationsType, {
    __new__: {
      signature: "iterable, r=None",
      create: (cls, iterable, r) => createPermutations(cls, iterable, cutShort(r)),
    },
  }),
  withoutMembers(GroupType, "__new__"),
];

export const itertools: NativeModule = {
  ...itertoolsModule,
  tables: [
    ...[...NAMES].map(([type, name]) => renamed(type, name, "itertools")),
    ...CLASSES.flatMap(([type, table]) => [table, withoutPickling(type)]),
    ...additions,
  ],
  values() {
    grouping.retiresGroups = false;
    ZipType.doc = "Tuples of one item from each iterable, until the shortest ends.";
    return Object.fromEntries(
      CLASSES.filter(([{ name }]) => !HIDDEN.includes(name)).map(([type]) => [type.name, type]),
    );
  },
};
