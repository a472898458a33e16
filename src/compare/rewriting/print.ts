/**
 * The `print` statement. It becomes a chain of calls, one for each item, since a single call of `print` would space
 * the items differently and evaluate them all before it wrote any.
 */
import type { Editor, Stretch } from "./editor.ts";
import { PRINT } from "./names.ts";

function plainCall(editor: Editor, values: readonly Stretch[], file: Stretch | undefined, isOpen: boolean): string {
  const keywords = [...(isOpen ? ['end=" "'] : []), ...(file ? [`file=${editor.textOf(file)}`] : [])];
  return `print(${[...values.map((value) => editor.textOf(value)), ...keywords].join(", ")})`;
}

function rewritePrint(editor: Editor, keyword: number): void {
  const end = editor.find(keyword + 1);
  const hasFile = editor.typeAt(keyword + 1) === ">>";
  const isOpen = editor.typeAt(end - 1) === ",";
  const items = editor.items({ from: keyword + (hasFile ? 2 : 1), to: end });
  const values = items.slice(hasFile ? 1 : 0);
  if (editor.closers.get(keyword + 1) === end - 1 && editor.typeAt(keyword + 1) === "(") {
    // 3.13 reads this as a call. With one item it means the same, but it may owe a space to the statement before.
    const isOneItem = end > keyword + 3 && editor.find(keyword + 2, ",") === end - 1;
    if (!isOneItem) return;
  } else editor.note({ from: keyword, to: end }, plainCall(editor, values, hasFile ? items[0] : undefined, isOpen));
  if (hasFile) editor.replace({ from: keyword, to: keyword + 2 }, `${PRINT}(`);
  else editor.replaceToken(keyword, items.length > 0 ? `${PRINT}(None)(` : `${PRINT}(None`);
  for (const { to } of items.slice(0, -1)) editor.replaceToken(to, ")(");
  if (isOpen) editor.replaceToken(end - 1, ").leave_open()");
  else editor.insertAfter(end - 1, ").end_line()");
}

/**
 * A source in which every `print` has a parenthesis after it is valid in 3.13, and is left to mean what it does there.
 */
export function rewritePrints(editor: Editor): void {
  const keywords = [...editor.tokens.keys()].filter((index) => editor.typeAt(index) === "print");
  if (keywords.every((index) => editor.typeAt(index + 1) === "(")) return;
  for (const keyword of keywords) rewritePrint(editor, keyword);
}
