/** A diagnosis as text for a terminal. Nothing in this folder needs an interpreter. */
import type { Diagnosis, Finding, Label } from "../results.ts";
import { Excerpt } from "./excerpt.ts";
import { paint, type Style, visible, wrapped } from "./style.ts";
import { treeLines } from "./tree.ts";

/** One thing to tell, with the source that it is about. */
export interface Notice {
  /** Such as `warning[or-constant]`. */
  readonly tag: string;
  readonly title: string;
  readonly labels: readonly Label[];
  /** Each has a word or two, such as `fix`, and then its sentences. */
  readonly notes: readonly (readonly [heading: string, text: string])[];
}

/** `name` is that of the program's own file. */
export function noticeLines({ tag, title, labels, notes }: Notice, name: string, style: Style): string[] {
  const excerpt = new Excerpt(labels, name, style);
  const noteLines = notes.flatMap(([heading, text]) => {
    const hanging = " ".repeat(`${excerpt.indent} = ${heading}: `.length);
    const opening = `${excerpt.indent} ${paint(style, "margin", "=")} ${paint(style, "strong", `${heading}:`)} `;
    return wrapped(style, text, style.width - hanging.length).map(
      (line, index) => `${index === 0 ? opening : hanging}${line}`,
    );
  });
  return [
    `${paint(style, "cause", tag)}${paint(style, "strong", `: ${visible(title)}`)}`,
    ...excerpt.lines(),
    ...noteLines,
  ];
}

function noticeOf({ rule, title, labels, message, fix }: Finding): Notice {
  return {
    tag: `warning[${rule}]`,
    title,
    labels,
    notes: [
      ["why", message],
      ["fix", fix],
    ],
  };
}

function summaryOf({ error, steps, findings: { length } }: Diagnosis): string[] {
  if (length > 1) return [`${length} likely mistakes were seen.`];
  if (length === 1 || steps.length > 0) return [];
  const line = error?.line && !/^(Syntax|Indentation|Tab)Error$/.test(error.type) ? error.line : undefined;
  return [
    `None of the mistakes that \`explain\` knows was seen.${line ? ` To see how line ${line} was evaluated, use \`amphis explain --line ${line}\`.` : ""}`,
  ];
}

/** `remarks` are sentences to end with. */
export function reportText(diagnosis: Diagnosis, name: string, style: Style, remarks: readonly string[] = []): string {
  const paragraphs = [
    ...diagnosis.steps.map((step) => treeLines(step, style)),
    ...diagnosis.findings.map((finding) => noticeLines(noticeOf(finding), name, style)),
    ...[...summaryOf(diagnosis), ...remarks].map((sentence) => wrapped(style, sentence, style.width)),
  ];
  return paragraphs.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
