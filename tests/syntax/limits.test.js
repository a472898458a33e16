import { expect, test } from "vitest";
import { errorOf } from "./support.js";

const SLOW = { timeout: 30_000 };
const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const nested = (depth, header) => lines(depth + 1, (i) => " ".repeat(i) + (i < depth ? header : "pass"));

test.each([
  ["a long file", lines(25_000, (i) => `def f${i}(x):\n  return x`)],
  ["a long literal", `[${"1.5,".repeat(200_000)}]`],
  ["a long elif chain", `if x: pass\n${"elif x: pass\n".repeat(500)}`],
  ["a long sum", `${"x + ".repeat(900)}x`],
  ["200 brackets", `${"(".repeat(200)}x${")".repeat(200)}`],
  ["99 levels of indentation", nested(99, "if x:")],
  ["21 loops", nested(21, "while x:")],
  ["4300 digits", "7".repeat(4300)],
])("accepts %s", SLOW, (_, source) => {
  expect(errorOf(source)).toBeUndefined();
});

test.each([
  ["201 brackets", `${"(".repeat(201)}x${")".repeat(201)}`, "SyntaxError", "too many nested parentheses"],
  ["100 levels of indentation", nested(100, "if x:"), "IndentationError", "too many levels of indentation"],
  ["22 loops", nested(22, "while x:"), "SyntaxError", "too many statically nested blocks"],
  ["4301 digits", "7".repeat(4301), "SyntaxError", "Exceeds the limit (4300 digits)"],
  ["endless signs", `${"-".repeat(5e6)}1`, "MemoryError", "too complex to parse"],
  ["endless lambdas", `${"lambda: ".repeat(1e5)}1`, "MemoryError", "too complex to parse"],
  ["an endless sum", `${"x + ".repeat(20_000)}x`, "RecursionError", "during compilation"],
  ["a NUL", "x\0", "SyntaxError", "null bytes"],
])("rejects %s", SLOW, (_, source, type, message) => {
  expect(errorOf(source)).toMatchObject({ type, message: expect.stringContaining(message) });
});

test.each([
  ["(", ")"],
  ["a[", "]"],
  ["[*", "]"],
  ["{1: ", "}"],
  ["f(a=1, ", ")"],
  ["[a for ", "]"],
  ['f"{', '}"'],
])("diagnoses a mistake inside many %s without exponential backtracking", (open, close) => {
  expect(errorOf(`${open.repeat(60)}$${close.repeat(60)}`).type).toBe("SyntaxError");
});
