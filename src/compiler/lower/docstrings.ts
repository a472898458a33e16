import type { Statement } from "../../syntax/tree.ts";
import type { Compilation } from "./context.ts";

const TAB_WIDTH = 8;

function expandTabs(line: string): string {
  let expanded = "";
  for (const [index, piece] of line.split("\t").entries()) {
    if (index > 0) expanded += " ".repeat(TAB_WIDTH - (expanded.length % TAB_WIDTH));
    expanded += piece;
  }
  return expanded;
}

/** Removes the indentation that the lines after the first have in common, and all that the first has. */
function dedent(doc: string): string {
  const [first, ...rest] = doc.split("\n").map(expandTabs);
  const indents = rest.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
  return [first.replace(/^ +/, ""), ...rest.map((line) => line.slice(margin))].join("\n");
}

export function docstringOf(compilation: Compilation, body: readonly Statement[]): string | undefined {
  const first = body.at(0);
  if (compilation.optimize > 1 || first?.kind !== "Expr" || first.value.kind !== "Constant") return undefined;
  return first.value.value.kind === "str" ? dedent(first.value.value.value) : undefined;
}
