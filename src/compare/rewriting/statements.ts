/** `raise E, v`, `exec code in scope` and `except E, e`. */
import type { Draft } from "./draft.ts";
import { packedName, RAISE } from "./names.ts";
import { marginOf, withoutTabs } from "./tabs.ts";

const COMPOUND = /^(?:if|for|while|try|with|def|class|@)$/;

/** Adds a simple statement at the start of the block after a colon, but after any docstring. */
export function prependToBlock(draft: Draft, colon: number, statement: string): void {
  const first = colon + (draft.typeAt(colon + 1) === "newline" ? 3 : 1);
  const { type, line } = draft.tokens[first];
  if (type === "string" && draft.find(first) === first + 1) draft.insertAfter(first, `; ${statement}`);
  else if (!COMPOUND.test(type)) draft.insertBefore(first, `${statement}; `);
  else {
    const margin = marginOf(draft, first);
    draft.insertBefore(first, `${statement}\n${draft.hasExpandedTabs ? withoutTabs(margin) : margin}`);
    draft.addedLines.push(line);
  }
}

export function rewriteRaise(draft: Draft, keyword: number): void {
  const end = draft.find(keyword + 1);
  const [type, value, traceback] = draft.items({ from: keyword + 1, to: end }).map((item) => draft.textOf(item));
  if (value === undefined) return;
  const call = value === "None" ? `${type}()` : /^\(.*\)$/s.test(value) ? type + value : `${type}(${value})`;
  draft.note({ from: keyword, to: end }, `raise ${call}${traceback ? `.with_traceback(${traceback})` : ""}`);
  draft.replaceToken(keyword, `raise ${RAISE}(`);
  draft.insertAfter(end - 1, ")");
}

export function rewriteExec(draft: Draft, keyword: number): void {
  const end = draft.find(keyword + 1);
  if (draft.closers.get(keyword + 1) === end - 1) return;
  const separator = draft.find(keyword + 1, "in");
  const parts = [{ from: keyword + 1, to: separator }, ...draft.items({ from: separator + 1, to: end })];
  draft.note({ from: keyword, to: end }, `exec(${parts.map((part) => draft.textOf(part)).join(", ")})`);
  draft.replaceToken(keyword, "exec(");
  if (separator < end) draft.replaceToken(separator, ",");
  draft.insertAfter(end - 1, ")");
}

export function rewriteHandler(draft: Draft, keyword: number): void {
  const separator = draft.find(keyword + 1, ",", "as", ":");
  const colon = draft.find(separator, ":");
  const target = { from: separator + 1, to: colon };
  const isName = target.to === target.from + 1;
  if (separator === colon || (isName && draft.typeAt(separator) === "as")) return;
  const opening = `${draft.textOf({ from: keyword, to: separator })} as`;
  draft.replaceToken(separator, " as ");
  if (isName) {
    draft.note({ from: keyword, to: colon }, `${opening} ${draft.textOf(target)}`);
    return;
  }
  const assignment = (name: string): string =>
    `${draft.textOf(target)} = ${name}${draft.closers.get(target.from) === colon - 1 ? ".args" : ""}`;
  draft.note({ from: keyword, to: colon }, `${opening} error: ${assignment("error")}`);
  draft.replace(target, packedName(0));
  prependToBlock(draft, colon, assignment(packedName(0)).replace(/\\?\n/g, " "));
}
