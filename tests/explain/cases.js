/** Reads the programs in `mistakes` and `correct`. `docs/testing.md` describes their format. */
import { readdirSync, readFileSync } from "node:fs";
import { collectGarbage, EngineLoader, MemoryHost, resources } from "../support/run.js";

const MARK = /^( *)(.*?) {2}# (cause|fix)(?:: (.*))?$/;
const loaders = {};

/** Runs `amphis explain` in this process. The program is `/home/main.py`, or with `isCommand` it is given as by `-c`. */
export function runExplain(source, { dialect = "3.13", stdin, files, isCommand, ...explains } = {}) {
  loaders[dialect] ??= new EngineLoader(dialect);
  const host = new MemoryHost({ stdin, files: { ...files, "main.py": source } });
  host.collectGarbage = collectGarbage;
  const program = isCommand ? { kind: "command", source } : { kind: "file", path: "main.py" };
  const status = loaders[dialect].instantiate().run({ program, explains }, host, resources);
  return { stdout: host.stdout, stderr: host.stderr, status };
}

export function explanationOf(source, options) {
  return JSON.parse(runExplain(source, { ...options, asJson: true }).stdout);
}

function caseOf(text, group) {
  const [heading, ...lines] = text.trimEnd().split("\n");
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
  const base = new URL(`${folder}/`, import.meta.url);
  return readdirSync(base).flatMap((file) => {
    const [, ...texts] = readFileSync(new URL(file, base), "utf8").split(/^## /m);
    return texts.map((text) => caseOf(text, file.replace(".txt", "")));
  });
}
