/** The gallery. The programs themselves are in `playground/examples`. */
import type { Dialect } from "amphis";
import { DEFAULT_NAME, type Program } from "./program.ts";

const SOURCES = import.meta.glob<string>("../../examples/*.py", { query: "?raw", import: "default", eager: true });

export type ViewName = "output" | "explain" | "step" | "compare";

export interface Example {
  readonly file: string;
  readonly title: string;
  /** Code stands between backticks. */
  readonly summary: string;
  /** The view that shows it best. */
  readonly view: ViewName;
  readonly dialect: Dialect;
}

function example(file: string, title: string, summary: string, view: ViewName, dialect: Dialect = "3.13"): Example {
  return { file, title, summary, view, dialect };
}

const ROWS = example("welcome", "Three rows, one list", "One move fills a whole column.", "step");

export const GALLERY: readonly { readonly title: string; readonly examples: readonly Example[] }[] = [
  {
    title: "Classic puzzles",
    examples: [
      example("mask-list-2", "A mask on a list", "`x[x < 2] = 0` changes the wrong item.", "explain", "2.7"),
      example("mask-list-3", "A mask on a list, refused", "`x[x < 2] = 0` raises an error.", "explain"),
      example("mask-array", "A mask on an array", "`x[x < 2] = 0` does what it says.", "step"),
      example("tuple-choice", "Choosing with a tuple", "`(b, a)[a < b]`, and where it fails.", "explain"),
      example("function-against-number", "Function or number?", "Is a function above 30?", "explain", "2.7"),
      example("nan-in-list", "NaN in a list", "It equals nothing, and yet it is found.", "explain"),
      ROWS,
      example("two-names", "Two names for one list", "What `=` does not copy.", "step"),
      example("division", "The mean of four marks", "Where 2.7 and 3.13 part.", "compare"),
    ],
  },
  {
    title: "Data structures",
    examples: [
      example("list-methods", "List methods", "Adding, finding, removing and sorting.", "output"),
      example("stacks-and-queues", "Stacks and queues", "Which one comes out first?", "output"),
      example("comprehensions", "Comprehensions", "A loop that builds a list, a dict or a set.", "output"),
      example("del", "The del statement", "Removing items, slices and names.", "output"),
      example("tuples", "Tuples", "Packing, unpacking, and what cannot change.", "output"),
      example("sets", "Sets", "Each value once, and `&`, `|`, `-` and `^`.", "output"),
      example("dicts", "Dicts", "Looking up, grouping, and equal keys.", "output"),
      example("objects", "Objects and calls", "A linked list, measured by recursion.", "step"),
    ],
  },
  {
    title: "Loops, conditions and input",
    examples: [
      example("looping", "Looping techniques", "`enumerate`, `zip`, `sorted` and `reversed`.", "output"),
      example("conditions", "Conditions", "Chains, `and`, `or` and `in`.", "output"),
      example("sequence-comparison", "Comparing sequences", "Which item decides?", "output"),
      example("input", "Asking a question", "Answer `input()` in the output.", "output"),
    ],
  },
];

export function programOf({ file, dialect }: Example): Program {
  return { name: `${file}.py`, dialect, source: SOURCES[`../../examples/${file}.py`] };
}

export const WELCOME: Program = { ...programOf(ROWS), name: DEFAULT_NAME };
