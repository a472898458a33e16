/** Reads the programs in `mistakes` and `correct`. `docs/testing.md` describes their format. */

import { runPython } from "../support/run.js";
import { sectionsIn } from "../support/sections.js";

const MARK = /^( *)(.*?) {2}# (cause|fix)(?:: (.*))?$/;

/** Runs `amphis explain` in this process, on `/home/main.py`, or with `isCommand` on a source given as by `-c`. */
export function runExplain(source, { dialect, stdin, files, isCommand, ...explains } = {}) {
  const command = isCommand && { program: { kind: "command", source } };
  return runPython(source, { dialect, stdin, files, explains, ...command });
}

export function explanationOf(source, options) {
  return JSON.parse(runExplain(source, { ...options, asJson: true }).stdout);
}

function caseOf({ group, heading, lines }) {
  const [name, ...fields] = heading.split(" | ");
  const field = (key) => fields.find((each) => each.startsWith(`${key}: `))?.slice(key.length + 2);
  const marks = lines.map((line) => MARK.exec(line));
  const mended = (mark) => (mark[4] ?? mark[2]).split(" ⏎ ").map((line) => mark[1] + line);
  return {
    name,
    group,
    options: {
      dialect: fields.includes("2.7") ? "2.7" : "3.13",
      stdin: field("input")?.replaceAll(" ⏎ ", "\n").concat("\n"),
    },
    quotes: field("quotes")?.split("; ") ?? [],
    source: `${marks.map((mark, index) => (mark ? mark[1] + mark[2] : lines[index])).join("\n")}\n`,
    causes: marks.flatMap((mark, index) => (mark?.[3] === "cause" ? [index + 1] : [])),
    fixed: `${marks.flatMap((mark, index) => (mark ? mended(mark) : lines[index])).join("\n")}\n`,
  };
}

export function casesIn(folder) {
  return sectionsIn(new URL(`${folder}/`, import.meta.url)).map(caseOf);
}
