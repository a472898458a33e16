import { watchCopies } from "./aliasing/copies.ts";
import { watchInstances } from "./aliasing/instances.ts";
import { watchNames } from "./aliasing/names.ts";
import { watchResults } from "./aliasing/results.ts";
import { watchRows } from "./aliasing/rows.ts";
import { Sharing } from "./aliasing/sharing.ts";
import type { Rule } from "./rule.ts";

export const aliasedItems: Rule = {
  name: "aliased-items",
  title: "a change through one name or row showed through another",
  example: {
    source: "board = [[0] * 3] * 2\nboard[0][1] = 7\nprint(board)\n",
    wrong: "[[0] * 3] * 2",
    right: "[[0] * 3 for _ in range(2)]",
  },
  watch(source, reporter) {
    const sharing = new Sharing(source);
    for (const watch of [watchRows, watchNames, watchCopies, watchResults, watchInstances])
      watch(source, sharing, reporter);
  },
};
