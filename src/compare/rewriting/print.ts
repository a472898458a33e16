/**
 * The `print` statement. It becomes a chain of calls, one for each item, since a single call of `print` would space
 * the items differently and evaluate them all before it wrote any.
 */
import type { Draft, Stretch } from "./draft.ts";
import { PRINT } from "./names.ts";

function plainCall(draft: Draft, values: readonly Stretch[], file: Stretch | undefined, isOpen: boolean): string {
  const keywords = [...(isOpen ? ['end=" "'] : []), ...(file ? [`file=${draft.textOf(file)}`] : [])];
  return `print(${[...values.map((value) => draft.textOf(value)), ...keywords].join(", ")})`;
}

function rewritePrint(draft: Draft, keyword: number): void {
  const end = draft.find(keyword + 1);
  const hasFile = draft.typeAt(keyword + 1) === ">>";
  const isOpen = draft.typeAt(end - 1) === ",";
  const items = draft.items({ from: keyword + (hasFile ? 2 : 1), to: end });
  const values = items.slice(hasFile ? 1 : 0);
  if (draft.closers.get(keyword + 1) === end - 1 && draft.typeAt(keyword + 1) === "(") {
    // 3.13 reads this as a call. With one item it means the same, but it may owe a space to the statement before.
    const isOneItem = end > keyword + 3 && draft.find(keyword + 2, ",") === end - 1;
    if (!isOneItem) return;
  } else draft.note({ from: keyword, to: end }, plainCall(draft, values, hasFile ? items[0] : undefined, isOpen));
  if (hasFile) draft.replace({ from: keyword, to: keyword + 2 }, `${PRINT}(`);
  else draft.replaceToken(keyword, items.length > 0 ? `${PRINT}(None)(` : `${PRINT}(None`);
  for (const { to } of items.slice(0, -1)) draft.replaceToken(to, ")(");
  if (isOpen) draft.replaceToken(end - 1, ").leave_open()");
  else draft.insertAfter(end - 1, ").end_line()");
}

/** A source in which every `print` has a parenthesis after it is valid in 3.13, and is left to mean what it does there. */
export function rewritePrints(draft: Draft): void {
  const keywords = [...draft.tokens.keys()].filter((index) => draft.typeAt(index) === "print");
  if (keywords.every((index) => draft.typeAt(index + 1) === "(")) return;
  for (const keyword of keywords) rewritePrint(draft, keyword);
}
