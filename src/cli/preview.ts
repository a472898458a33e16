/** Guesses from a program's text at what it will need. A wrong one costs a little time, and changes nothing else. */
import { readFileSync, statSync } from "node:fs";
import { outcomeOf } from "../hosts/node/outcome.ts";
import type { Invocation } from "../program/invocation.ts";

const LONGEST_SOURCE = 65536;
const LONGEST_SMALL_SOURCE = 4096;
const LONG_OR_OUTWARD = /\b(?:for|while|import|input|raw_input|open|__del__)\b/;
/** A function's name, and a call of it before the next line that is not indented. */
const RECURSION = /\bdef (\w+)\((?:[^\n]*\n(?=\s))*[^\n]*\b\1\(/;
/** These three are native, and need little of the engine. */
const LIGHT_IMPORTS = /^import (?:sys|math|time)(?:, (?:sys|math|time))*$|^from (?:sys|math|time) import/gm;

/** `small` may be over before a worker could start, `plain` uses no library, and `any` may do anything. */
export type Outlook = "small" | "plain" | "any";

/** A pipe is left alone, since it could not be read a second time. */
function sourceOf({ program }: Invocation): string | undefined {
  if (program.kind !== "file") return program.kind === "command" ? program.source : undefined;
  const source = outcomeOf(() => {
    const stats = statSync(program.path);
    return stats.isFile() && stats.size <= LONGEST_SOURCE ? readFileSync(program.path, "utf8") : undefined;
  });
  return typeof source === "string" ? source : undefined;
}

export function outlookOf(invocation: Invocation): Outlook {
  const { prompts, explains, compares, warningOptions } = invocation;
  const source = prompts || explains || compares || warningOptions?.length ? undefined : sourceOf(invocation);
  if (source === undefined) return "any";
  if (source.length <= LONGEST_SMALL_SOURCE && !LONG_OR_OUTWARD.test(source) && !RECURSION.test(source)) return "small";
  return source.includes("import") && source.replace(LIGHT_IMPORTS, "").includes("import") ? "any" : "plain";
}
