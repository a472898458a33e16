import { expect, test } from "vitest";
import { listCases } from "./cases.js";
import { compareSource } from "./comparing.js";

test.for(listCases())("$name", ({ source, stdin, causes }) => {
  const { same, differences, runs } = compareSource(source, { stdin });
  const found = differences.map(({ line, rule }) => ({ line, rule }));
  expect(found.sort((a, b) => a.line - b.line)).toEqual(causes);
  expect(same).toBe(causes.length === 0);
  // A twin that fails in both dialects would prove nothing.
  if (same) expect(runs["2.7"].error).toBeNull();
});
