/** Steps as a tree of text. */

import { paint, type Style, visible, widthOf, wrapped } from "../../reports/style.ts";
import type { Step } from "../results.ts";

/** Sentences keep this much room, however deep they are. */
const NARROWEST = 30;

function ownLines({ kind, text, value, error }: Step, style: Style, width: number): string[] {
  if (kind === "skipped") return [paint(style, "faint", `${visible(text)}  (never evaluated)`)];
  const isCode = kind === "statement" || kind === "expression" || kind === "method";
  const head = isCode
    ? [paint(style, kind === "statement" ? "strong" : "code", visible(text))]
    : wrapped(style, text, width);
  if (value === undefined && error === undefined) return head;
  const outcome = error === undefined ? `→ ${visible(value ?? "")}` : `raised ${visible(error)}`;
  const painted = paint(style, error === undefined ? "value" : "fault", outcome);
  const fits = head.length === 1 && widthOf(`${text}  ${outcome}`) <= width;
  return fits ? [`${head[0]}  ${painted}`] : [...head, painted];
}

function branchLines(step: Step, style: Style, width: number): string[] {
  const below = step.steps.flatMap((inner, index) => {
    const [first, later] = index === step.steps.length - 1 ? ["└─", "  "] : ["├─", "│ "];
    const lines = branchLines(inner, style, Math.max(NARROWEST, width - 3));
    return lines.map((line, row) => `${paint(style, "margin", row === 0 ? first : later)} ${line}`);
  });
  return [...ownLines(step, style, width), ...below];
}

export function treeLines(step: Step, style: Style): string[] {
  const margin = step.place === undefined ? "" : `${step.place.line} | `;
  const lines = branchLines(step, style, style.width - margin.length);
  return lines.map((line, row) => `${row === 0 ? paint(style, "margin", margin) : " ".repeat(margin.length)}${line}`);
}
