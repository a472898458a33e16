/** Indentation that mixes tabs and spaces in a way that 3.13 refuses. */
import type { Editor } from "./editor.ts";

const BEFORE_LINE = /^(?:newline|indent|dedent)$/;

export function withoutTabs(margin: string): string {
  let width = 0;
  for (const character of margin) width = character === "\t" ? width + 8 - (width % 8) : width + 1;
  return " ".repeat(width);
}

export function marginOf({ source, tokens }: Editor, index: number): string {
  const { start } = tokens[index];
  return /[ \t]*$/.exec(source.slice(source.lastIndexOf("\n", start - 1) + 1, start))?.[0] ?? "";
}

/** The first of the lines whose depth depends on how wide a tab is. */
function firstAmbiguous(editor: Editor, lines: readonly number[]): number | undefined {
  const open = [""];
  return lines.find((index) => {
    const margin = marginOf(editor, index);
    const deeperBy = (): number => withoutTabs(margin).length - withoutTabs(open[open.length - 1]).length;
    while (deeperBy() < 0) open.pop();
    const isAmbiguous = Math.sign(deeperBy()) !== Math.sign(margin.length - open[open.length - 1].length);
    if (deeperBy() > 0) open.push(margin);
    return isAmbiguous;
  });
}

export function rewriteTabs(editor: Editor): void {
  const lines = [...editor.tokens.keys()].filter(
    (index) =>
      index > 0 && BEFORE_LINE.test(editor.typeAt(index - 1)) && !/^(?:..dent|end)$/.test(editor.typeAt(index)),
  );
  const first = firstAmbiguous(editor, lines);
  if (first === undefined) return;
  editor.say(first, "Tabs that are mixed with spaces are read as reaching the next multiple of eight columns.");
  editor.hasExpandedTabs = true;
  for (const index of lines) {
    const [margin, { start }] = [marginOf(editor, index), editor.tokens[index]];
    if (margin.includes("\t")) editor.edit(start - margin.length, start, withoutTabs(margin));
  }
}
