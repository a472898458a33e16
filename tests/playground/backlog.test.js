import fc from "fast-check";
import { expect, test } from "vitest";
import { Backlog, MAX_CHARACTERS, MAX_LINES } from "../../playground/src/console/backlog.ts";

const burst = fc.record({
  kind: fc.constantFrom("stdout", "stderr"),
  text: fc.constantFrom("a", "line\n", "\n", "🐍", "x🐍\n"),
  count: fc.constantFrom(1, 3, 3000, 70_001),
});

test("what is kept of any output is its end, in whole characters and within the limits", () => {
  const keepsTheEnd = (bursts) => {
    const backlog = new Backlog();
    for (const { kind, text, count } of bursts) backlog.add(kind, text.repeat(count));
    const whole = bursts.map(({ text, count }) => text.repeat(count)).join("");
    const kept = backlog.pieces.map(({ text }) => text).join("");
    const lines = kept.split("\n").length - 1;
    expect(whole.endsWith(kept) && kept.isWellFormed()).toBe(true);
    expect(kept.length <= MAX_CHARACTERS && lines <= MAX_LINES).toBe(true);
    expect(backlog.isCut).toBe(kept !== whole);
    if (backlog.isCut) expect(lines === MAX_LINES || kept.length >= MAX_CHARACTERS - 1).toBe(true);
  };
  fc.assert(fc.property(fc.array(burst, { maxLength: 6 }), keepsTheEnd), { seed: 1, numRuns: 60 });
});
