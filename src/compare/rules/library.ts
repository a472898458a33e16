/** Functions that both dialects have, and that give different results. */
import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import type { Rule } from "../blame/cause.ts";
import { argumentText } from "./syntax.ts";

export const input: Rule = {
  name: "input",
  title: "`input` evaluates what is typed only in 2.7",
  recognise({ node, called, old, current }) {
    const isPlain = node.kind === "Call" && node.func.kind === "Name" && called === "input";
    const isEvaluated = old.hasRaised || old.value.content !== current.value.content;
    if (!isPlain || !isEvaluated || current.value.kind !== "str" || old.inputs[0]?.value.text !== "input")
      return undefined;
    return {
      reason: "In 2.7, `input` evaluates the line as an expression. In 3.13 it gives the text, as `raw_input` did.",
      fix:
        "Set `input = raw_input` in a `try`, and convert the text yourself, " +
        `as with ${quote(`int(${textOf(node)})`)}.`,
    };
  },
};

export const randomSequence: Rule = {
  name: "random-sequence",
  title: "a seeded generator picks differently",
  explain({ called, hasRaised, hasDifferentOperand }) {
    const isDraw = /^(?:randint|randrange|choice|shuffle|sample|random|uniform|gauss|getrandbits)$/.test(called);
    if (!isDraw || hasRaised || hasDifferentOperand) return undefined;
    return {
      reason:
        "From the same seed, `random` picks integers and items by another method in 3.13, " +
        "and a seed that is text is used differently.",
      fix:
        "Seed with an integer, and build on `random.random()`, which then gives the same in both: " +
        "`int(random.random() * n)`.",
    };
  },
};

export const floatSum: Rule = {
  name: "float-sum",
  title: "`sum` adds floats more exactly in 3.13",
  explain({ node, called, old, current, hasDifferentOperand }) {
    const [left, right] = [Number(old.value.text), Number(current.value.text)];
    const isClose = old.value.kind === "float" && Math.abs(left - right) <= 1e-9 * Math.max(1, Math.abs(left));
    if (called !== "sum" || !isClose || hasDifferentOperand) return undefined;
    return {
      reason: "3.13's `sum` makes up for the rounding error of each addition. 2.7's does not.",
      fix: `Write ${quote(`math.fsum(${argumentText(node, 0)})`)}.`,
    };
  },
};

export const hash: Rule = {
  name: "hash",
  title: "`hash` gives other numbers",
  explain({ called, hasRaised, hasDifferentOperand }) {
    if (called !== "hash" || hasRaised || hasDifferentOperand) return undefined;
    return {
      reason: "Hashes differ between versions, and in CPython 3.13 that of a string changes with every run.",
      fix: "For a number that lasts, use `zlib.crc32(data) & 0xffffffff` or `hashlib`.",
    };
  },
};
