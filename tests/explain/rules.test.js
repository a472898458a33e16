import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/explain/rules/all.ts";
import { casesIn, explanationOf, runExplain } from "./cases.js";

const mistakes = casesIn("mistakes");

function findingsIn(source, options) {
  const { error, findings } = explanationOf(source, options);
  return { error, findings: findings.map(({ rule, line, message }) => `${rule} at ${line}: ${message}`) };
}

describe.each(RULES)("$name", ({ name, example }) => {
  test("its own example has it, and is put right by the fix", () => {
    expect(explanationOf(example.source, example).findings.map(({ rule }) => rule)).toEqual([name]);
    expect(findingsIn(example.source.replace(example.wrong, example.right), example)).toEqual({
      error: null,
      findings: [],
    });
  });

  test.each(mistakes.filter(({ group }) => group === name))("$name", ({ source, fixed, options, causes, quotes }) => {
    const { findings } = explanationOf(source, options);
    expect(findings.map(({ rule }) => rule)).toEqual([name]);
    expect(causes).toContain(findings[0].line);
    for (const quote of quotes) expect(findings[0].message).toContain(quote);
    expect(findingsIn(fixed, options)).toEqual({ error: null, findings: [] });
  });
});

test("the files of mistakes are those of the rules", () => {
  expect(new Set(mistakes.map(({ group }) => group))).toEqual(new Set(RULES.map(({ name }) => name)));
});

test.each(casesIn("correct"))("no finding: $name", ({ source, options }) => {
  expect(findingsIn(source, options)).toEqual({ error: null, findings: [] });
});

function entryFor({ name, title, example }) {
  const { stderr } = runExplain(example.source, example);
  const conditions = [
    example.dialect === "2.7" ? " In 2.7" : "",
    example.stdin ? ` With the input \`${example.stdin.trim()}\`` : "",
  ].join("");
  const sentence = `${title.replace(/^[a-z]/, (letter) => letter.toUpperCase())}.${conditions && `${conditions}:`}`;
  const report = stderr.slice(stderr.indexOf("warning["));
  return `### \`${name}\`\n\n${sentence}\n\n\`\`\`python\n${example.source}\`\`\`\n\n\`\`\`\n${report}\`\`\`\n`;
}

test("the entries of docs/explain.md are what the examples give (-u rewrites them)", async () => {
  const path = "../../docs/explain.md";
  const page = readFileSync(new URL(path, import.meta.url), "utf8");
  const heading = "\n## The rules\n\n";
  await expect(page.slice(0, page.indexOf(heading)) + heading + RULES.map(entryFor).join("\n")).toMatchFileSnapshot(
    path,
  );
});
