/** `raise E, v`, `exec code in scope` and `except E, e`. */
import type { Editor } from "./editor.ts";
import { packedName, RAISE } from "./names.ts";
import { marginOf, withoutTabs } from "./tabs.ts";

const COMPOUND = /^(?:if|for|while|try|with|def|class|@)$/;

/** Adds a simple statement at the start of the block after a colon, but after any docstring. */
export function prependToBlock(editor: Editor, colon: number, statement: string): void {
  const first = colon + (editor.typeAt(colon + 1) === "newline" ? 3 : 1);
  const { type, line } = editor.tokens[first];
  if (type === "string" && editor.find(first) === first + 1) editor.insertAfter(first, `; ${statement}`);
  else if (!COMPOUND.test(type)) editor.insertBefore(first, `${statement}; `);
  else {
    const margin = marginOf(editor, first);
    editor.insertBefore(first, `${statement}\n${editor.hasExpandedTabs ? withoutTabs(margin) : margin}`);
    editor.addedLines.push(line);
  }
}

export function rewriteRaise(editor: Editor, keyword: number): void {
  const end = editor.find(keyword + 1);
  const [type, value, traceback] = editor.items({ from: keyword + 1, to: end }).map((item) => editor.textOf(item));
  if (value === undefined) return;
  const parenthesised = /^\(.*\)$/s.test(value) ? value : `(${value})`;
  const call = type + (value === "None" ? "()" : parenthesised);
  editor.note({ from: keyword, to: end }, `raise ${call}${traceback ? `.with_traceback(${traceback})` : ""}`);
  editor.replaceToken(keyword, `raise ${RAISE}(`);
  editor.insertAfter(end - 1, ")");
}

export function rewriteExec(editor: Editor, keyword: number): void {
  const end = editor.find(keyword + 1);
  if (editor.closers.get(keyword + 1) === end - 1) return;
  const separator = editor.find(keyword + 1, "in");
  const parts = [{ from: keyword + 1, to: separator }, ...editor.items({ from: separator + 1, to: end })];
  editor.note({ from: keyword, to: end }, `exec(${parts.map((part) => editor.textOf(part)).join(", ")})`);
  editor.replaceToken(keyword, "exec(");
  if (separator < end) editor.replaceToken(separator, ",");
  editor.insertAfter(end - 1, ")");
}

export function rewriteHandler(editor: Editor, keyword: number): void {
  const separator = editor.find(keyword + 1, ",", "as", ":");
  const colon = editor.find(separator, ":");
  const target = { from: separator + 1, to: colon };
  const isName = target.to === target.from + 1;
  if (separator === colon || (isName && editor.typeAt(separator) === "as")) return;
  const opening = `${editor.textOf({ from: keyword, to: separator })} as`;
  editor.replaceToken(separator, " as ");
  if (isName) {
    editor.note({ from: keyword, to: colon }, `${opening} ${editor.textOf(target)}`);
    return;
  }
  const assignment = (name: string): string =>
    `${editor.textOf(target)} = ${name}${editor.closers.get(target.from) === colon - 1 ? ".args" : ""}`;
  editor.note({ from: keyword, to: colon }, `${opening} error: ${assignment("error")}`);
  editor.replace(target, packedName(0));
  prependToBlock(editor, colon, assignment(packedName(0)).replace(/\\?\n/g, " "));
}
