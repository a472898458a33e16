/** A finding or a difference as text for a terminal. Nothing in this folder needs an interpreter. */
import { Excerpt } from "./excerpt.ts";
import type { Label } from "./results.ts";
import { paint, type Style, visible, wrapped } from "./style.ts";

/** One thing to tell, with the source that it is about. */
export interface Notice {
  readonly rule: string;
  readonly title: string;
  readonly message: string;
  readonly fix: string;
  readonly labels: readonly Label[];
}

function noteLines(heading: string, text: string, indent: string, style: Style): string[] {
  const opening = `${indent} ${paint(style, "margin", "=")} ${paint(style, "strong", `${heading}:`)} `;
  const hanging = " ".repeat(`${indent} = ${heading}: `.length);
  const lines = wrapped(style, text, style.width - hanging.length);
  return lines.map((line, index) => (index === 0 ? opening : hanging) + line);
}

/** `name` is that of the program's own file. */
export function noticeLines(kind: "warning" | "difference", notice: Notice, name: string, style: Style): string[] {
  const excerpt = new Excerpt(notice.labels, name, style);
  return [
    paint(style, "cause", `${kind}[${notice.rule}]`) + paint(style, "strong", `: ${visible(notice.title)}`),
    ...excerpt.lines(),
    ...noteLines("why", notice.message, excerpt.indent, style),
    ...noteLines("fix", notice.fix, excerpt.indent, style),
  ];
}
