/** A diagnosis as text for a terminal.  */
import { noticeLines } from "../reports/notice.ts";
import { type Style, wrapped } from "../reports/style.ts";
import type { Diagnosis } from "./results.ts";
import { treeLines } from "./steps/tree.ts";

function summaryOf({ error, steps, findings: { length } }: Diagnosis): string[] {
  if (length > 1) return [`${length} likely mistakes were seen.`];
  if (length === 1 || steps.length > 0) return [];
  const line = error?.line && !/^(Syntax|Indentation|Tab)Error$/.test(error.type) ? error.line : undefined;
  const hint = line ? ` To see how line ${line} was evaluated, use \`amphis explain --line ${line}\`.` : "";
  return [`None of the mistakes that \`explain\` knows was seen.${hint}`];
}

/** `remarks` are sentences to end with. */
export function reportText(diagnosis: Diagnosis, name: string, style: Style, remarks: readonly string[] = []): string {
  const paragraphs = [
    ...diagnosis.steps.map((step) => treeLines(step, style)),
    ...diagnosis.findings.map((finding) => noticeLines("warning", finding, name, style)),
    ...[...summaryOf(diagnosis), ...remarks].map((sentence) => wrapped(style, sentence, style.width)),
  ];
  return paragraphs.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
