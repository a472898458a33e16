import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const OPTIONS = { seed: 20261221, numRuns: 8 };

const VALUES = "0, 1, -7, 40000, 2**31, 2**53 - 1, -2**64, True, 0.0, -0.0, 2.5, 1e308, float('nan'), 'ab', [1]";
const OPERATORS = ["+", "-", "/", "//", "%", "&", "^", "<", "==", ">="];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom("a", "b", "3", "0.5", "pair[0]"),
    fc
      .tuple(tie("expression"), fc.constantFrom(...OPERATORS), tie("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(tie("expression"), tie("expression"))
      .map(([left, right]) => `((number(${left}) * number(${right}) + 3) % 7)`),
    tie("expression").map((operand) => `(-${operand})`),
  ),
}));

// A function gets inline fast paths and unboxed floats, while `eval` of the same text only calls the runtime.
const BOTH_WAYS = `
def number(value):
    return value if isinstance(value, (int, float)) else 2

def outcome(action, *args):
    try:
        return repr(action(*args))
    except (ArithmeticError, TypeError, ValueError) as error:
        return repr(error)

values = [${VALUES}]
differences = []
for text in input().split(";"):
    hot, cold = eval("lambda a, b, pair: " + text), compile(text, "text", "eval")
    for a in values:
        for b in values:
            pair = [b, a]
            if outcome(hot, a, b, pair) != outcome(eval, cold, globals()):
                differences.append((text, a, b))
print(differences)
`;

test("the fast paths agree with the general operators", () => {
  fc.assert(
    fc.property(fc.array(expression, { minLength: 12, maxLength: 12 }), (texts) => {
      expect(runPython(BOTH_WAYS, { stdin: texts.join(";") })).toEqual({ stdout: "[]\n", stderr: "", status: 0 });
    }),
    OPTIONS,
  );
});

test("any text in a literal, a docstring or an attribute name stays text", () => {
  const awkward = fc.constantFrom('"', "'", "\\", "\n", "\u2028", "*/", "`", "$", "{", "</script>", "\u{1f642}", "a");
  fc.assert(
    fc.property(fc.array(awkward, { minLength: 1 }), (pieces) => {
      const codes = [...pieces.join("")].map((character) => character.codePointAt(0));
      const literal = `"${codes.map((code) => `\\U${code.toString(16).padStart(8, "0")}`).join("")}"`;
      const source = `def f():\n    ${literal}\n    setattr(f, ${literal}, {${literal}: 1})\n    return [*vars(f)[${literal}]][0]\nprint([*map(ord, f())])\n`;
      expect(runPython(source).stdout).toBe(`[${codes.join(", ")}]\n`);
    }),
    OPTIONS,
  );
});
