/** Values that are the same, but are made into other text. */

import { quote } from "../../tracing/quoting.ts";
import { type NodeOf, textOf } from "../../tracing/source.ts";
import { floatRepr } from "../../types/float/text.ts";
import type { Rule } from "../blame/cause.ts";
import type { Twins } from "../blame/likeness.ts";
import type { Parting } from "../blame/parting.ts";

const OLD_DIGITS = 12;

function showsTuple({ values }: NodeOf<"Print">, [old, current]: readonly string[]): boolean {
  return values.length === 1 && values[0].kind === "Tuple" && old.includes("(") && !current.startsWith(old.slice(0, 2));
}

/** Whether 3.13 took no notice of a last comma, or of the items after the parentheses. */
function lacksEnd({ values, nl: endsLine }: NodeOf<"Print">, [old, current]: readonly string[]): boolean {
  if (!endsLine && old.trim() === current.trim()) return true;
  return (!endsLine || values.length > 1) && current.endsWith("\n") && old.startsWith(current.slice(0, -1));
}

export const printStatement: Rule = {
  name: "print",
  title: "`print` is a statement in 2.7, and a function in 3.13",
  explain({ node, texts, newError }) {
    if (node.kind !== "Print" || !/^print\s*\(/.test(textOf(node))) return undefined;
    const fix = "Add `from __future__ import print_function` at the top of the file.";
    if (texts !== undefined && showsTuple(node, texts)) {
      const reason =
        "To 2.7's `print` statement, the parentheses make a tuple. In 3.13 they hold the function's arguments.";
      return { reason, fix };
    }
    const isCutShort = newError.includes("NoneType") || (texts !== undefined && lacksEnd(node, texts));
    const reason = "In 3.13, `print` is a function, and what follows its closing parenthesis is not printed.";
    return isCutShort
      ? { reason, fix: `${fix} Then put all of it inside the parentheses, with \`end=" "\` for a last comma.` }
      : undefined;
  },
};

export const floatText: Rule = {
  name: "float-text",
  title: "`str` gives a float 12 digits in 2.7",
  explain(parting) {
    const isCut = ([old, current]: Twins): boolean => {
      if (old.kind !== "float" || current.kind !== "float" || old.text !== current.text) return false;
      const number = Number(old.text);
      const differs = floatRepr(Number(number.toPrecision(OLD_DIGITS))) !== old.text || Math.abs(number) >= 1e11;
      return differs && parting.showsMore("current", old.text ?? "");
    };
    if (!parting.twins.some(isCut)) return undefined;
    const direct = parting.operands.find(({ old, current }) => isCut([old.value, current.value]));
    const name = direct === undefined ? "x" : textOf(direct.old.node);
    return {
      reason: "`str` and `print` round a float to 12 digits in 2.7. In 3.13 they give every digit that `repr` does.",
      fix: `Choose the digits, as with ${quote(`format(${name}, ".2f")`)}, or write ${quote(`repr(${name})`)}.`,
    };
  },
};

/** What shows in 2.7's text, what shows in 3.13's, and why. */
interface Mark {
  readonly old?: RegExp;
  readonly current?: RegExp;
  readonly reason: string;
  readonly fix: string;
}

const MARKS: readonly Mark[] = [
  {
    old: /\bu['"]/,
    reason: "2.7 marks `unicode` text with a `u` in its `repr`. 3.13 has only one kind of text.",
    fix: 'Format the items yourself, as with `", ".join(items)`, or use `json.dumps`.',
  },
  {
    old: /[\da-f]L\b/,
    reason: "2.7 marks a `long` integer with an `L` in its `repr`. 3.13 has only `int`.",
    fix: 'Format the number itself, as with `"%d" % n` or `"%x" % n`.',
  },
  {
    old: /set\(\[/,
    reason: "A set is shown as `set([...])` in 2.7, and as `{...}` in 3.13.",
    fix: "Show `sorted(items)`.",
  },
  {
    old: /<type '/,
    reason: "A built-in type is shown as `<type ...>` in 2.7, and as `<class ...>` in 3.13.",
    fix: "Show its `__name__`.",
  },
  {
    old: /,\)/,
    current: /\w\(/,
    reason: "The `repr` of an exception with one argument has a comma in 2.7, and none in 3.13.",
    fix: "Show `str(error)` and `type(error).__name__`.",
  },
  {
    old: /OrderedDict\(\[/,
    reason: "An `OrderedDict` is shown as a list of pairs in 2.7, and as a dict in 3.13.",
    fix: "Show `list(mapping.items())`.",
  },
  {
    old: /, \n/,
    current: /,\n/,
    reason: "With `indent`, 2.7's `json` leaves a space after each comma.",
    fix: 'Pass `separators=(",", ": ")`.',
  },
  {
    current: /\b0o\d/,
    reason: "An octal number starts with `0` in 2.7, and with `0o` in 3.13.",
    fix: 'Write `"%o" % n`.',
  },
];

function hasMark(parting: Parting, { old, current }: Mark): boolean {
  if (current !== undefined && !current.test(parting.texts?.[1] ?? "")) return false;
  return old === undefined ? parting.showsMore("current", current ?? "") : parting.showsMore("old", old);
}

export const valueText: Rule = {
  name: "value-text",
  title: "a value is shown in another way",
  explain(parting) {
    const isTupleOfPrint = printStatement.explain?.(parting) !== undefined;
    const mark = isTupleOfPrint ? undefined : MARKS.find((each) => hasMark(parting, each));
    return mark && { reason: mark.reason, fix: mark.fix };
  },
};
