import { expect, test } from "vitest";
import { outlookOf } from "../../src/cli/preview.ts";

test.each([
  ["print(format(1))", "small"],
  ["def f(n):\n    return n\n\nf(1)\nf(2)", "small"],
  ["def f(n):\r\n    m = n - 1\r\n\r\n    return n and f(m)\r\nf(9)", "plain"],
  ["for x in 'ab': print(x)", "plain"],
  ["import sys, math\nfrom time import sleep", "plain"],
  ["import sys, json", "any"],
  ["import timeit", "any"],
])("%j looks %s", (source, outlook) => {
  expect(outlookOf({ program: { kind: "command", source } })).toBe(outlook);
});

test("nothing is guessed about a program that is read only once, or that is followed by the prompt", () => {
  expect(outlookOf({ program: { kind: "stdin", name: "-" } })).toBe("any");
  expect(outlookOf({ program: { kind: "command", source: "1" }, prompts: true })).toBe("any");
});
