/** Values that are the same, but are made into other text. */
import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { floatRepr } from "../../types/float/text.ts";
import type { Rule } from "../blame/cause.ts";
import type { Twins } from "../blame/likeness.ts";
import type { Parting } from "../blame/parting.ts";

const OLD_DIGITS = 12;

export const printStatement: Rule = {
  name: "print",
  title: "`print` is a statement in 2.7, and a function in 3.13",
  explain({ node, texts, newError }) {
    if (node.kind !== "Print" || !/^print\s*\(/.test(textOf(node))) return undefined;
    const fix = "Add `from __future__ import print_function` at the top of the file.";
    if (
      node.values.length === 1 &&
      node.values[0].kind === "Tuple" &&
      texts?.[0].includes("(") &&
      !texts[1].startsWith(texts[0].slice(0, 2))
    )
      return {
        reason: "To 2.7's `print` statement, the parentheses make a tuple. In 3.13 they hold the function's arguments.",
        fix,
      };
    const isSpacing = texts !== undefined && !node.nl && texts[0].trim() === texts[1].trim();
    const isCutShort =
      isSpacing ||
      newError.includes("NoneType") ||
      (texts !== undefined &&
        (!node.nl || node.values.length > 1) &&
        texts[1].endsWith("\n") &&
        texts[0].startsWith(texts[1].slice(0, -1)));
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
const MARKS: readonly (readonly [old: RegExp | undefined, current: RegExp | undefined, reason: string, fix: string])[] =
  [
    [
      /\bu['"]/,
      undefined,
      "2.7 marks `unicode` text with a `u` in its `repr`. 3.13 has only one kind of text.",
      'Format the items yourself, as with `", ".join(items)`, or use `json.dumps`.',
    ],
    [
      /[\da-f]L\b/,
      undefined,
      "2.7 marks a `long` integer with an `L` in its `repr`. 3.13 has only `int`.",
      'Format the number itself, as with `"%d" % n` or `"%x" % n`.',
    ],
    [/set\(\[/, undefined, "A set is shown as `set([...])` in 2.7, and as `{...}` in 3.13.", "Show `sorted(items)`."],
    [
      /<type '/,
      undefined,
      "A built-in type is shown as `<type ...>` in 2.7, and as `<class ...>` in 3.13.",
      "Show its `__name__`.",
    ],
    [
      /,\)/,
      /\w\(/,
      "The `repr` of an exception with one argument has a comma in 2.7, and none in 3.13.",
      "Show `str(error)` and `type(error).__name__`.",
    ],
    [
      /OrderedDict\(\[/,
      undefined,
      "An `OrderedDict` is shown as a list of pairs in 2.7, and as a dict in 3.13.",
      "Show `list(mapping.items())`.",
    ],
    [/, \n/, /,\n/, "With `indent`, 2.7's `json` leaves a space after each comma.", 'Pass `separators=(",", ": ")`.'],
    [undefined, /\b0o\d/, "An octal number starts with `0` in 2.7, and with `0o` in 3.13.", 'Write `"%o" % n`.'],
  ];

function hasMark(parting: Parting, [old, current]: (typeof MARKS)[number]): boolean {
  return (
    (!old || parting.showsMore("old", old)) &&
    (!current || current.test(parting.texts?.[1] ?? "")) &&
    (old !== undefined || parting.showsMore("current", current ?? ""))
  );
}

export const valueText: Rule = {
  name: "value-text",
  title: "a value is shown in another way",
  explain(parting) {
    const isTupleOfPrint = printStatement.explain?.(parting) !== undefined;
    const mark = isTupleOfPrint ? undefined : MARKS.find((each) => hasMark(parting, each));
    return mark && { reason: mark[2], fix: mark[3] };
  },
};
