import { isTrue } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { PyList } from "../runtime/values.ts";
import { sortList } from "../types/list/sort.ts";
import { itemsOf } from "../types/sequence/collect.ts";

export const sortingFunctions = functions({
  sorted: {
    signature: "iterable, /, *, key=None, reverse=False",
    doc: "A new list of the items in ascending order, of themselves or of key(item). Equal items keep their order.",
    arityError: (given) => `sorted expected 1 argument, got ${given}`,
    keywordsGoTo: "sort",
    call(iterable, key, reverse) {
      const list = new PyList(itemsOf(iterable));
      sortList(list, key, isTrue(reverse));
      return list;
    },
  },
});
