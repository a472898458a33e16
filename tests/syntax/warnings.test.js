import { expect, test } from "vitest";
import { compile } from "./support.js";

// biome-ignore format: one case to a row
const CASES = [
  ["\"\\d\\w\"", ["invalid escape sequence '\\d'"]],
  ["b\"\\777\"", ["invalid octal escape sequence '\\777'"]],
  ["f\"\\{a}\"", ["invalid escape sequence '\\{'"]],
  ["1if a else 2", ["invalid decimal literal"]],
  ["a is 1", ["\"is\" with 'int' literal. Did you mean \"==\"?"]],
  ["a is not \"b\"", ["\"is not\" with 'str' literal. Did you mean \"!=\"?"]],
  ["a is -1.5", ["\"is\" with 'float' literal. Did you mean \"==\"?"]],
  ["a is (1, 2)", ["\"is\" with 'tuple' literal. Did you mean \"==\"?"]],
  ["a is None", []],
  ["a is []", []],
  ["assert (a, \"why\")", ["assertion is always true, perhaps remove parentheses?"]],
  ["[(1, 2) (3, 4)]", ["'tuple' object is not callable; perhaps you missed a comma?"]],
  ["[[1, 2] [3, 4]]", ["list indices must be integers or slices, not tuple; perhaps you missed a comma?"]],
  ["None[0]", ["'NoneType' object is not subscriptable; perhaps you missed a comma?"]],
  ["\"abc\"[0]", []],
  ["r\"\\d\"", []],
  ["with (\"\\d\") as a: pass", ["invalid escape sequence '\\d'"]],
];

test.each(CASES)("the warnings of %j", (source, expected) => {
  const messages = [];
  compile(source, { warn: (_category, message) => messages.push(message) });
  expect(messages).toEqual(expected);
});
