/** Old spellings of literals and operators. */
import type { Draft } from "./draft.ts";

function respell(draft: Draft, index: number, text: string): void {
  if (text === draft.tokens[index].text) return;
  draft.note({ from: index, to: index + 1 }, text);
  // The space keeps the dot of `7L.real` from becoming a decimal point.
  draft.replaceToken(index, `${text} `);
}

export function rewriteNumber(draft: Draft, index: number): void {
  const digits = draft.tokens[index].text.replace(/l$/i, "");
  respell(draft, index, /^0\d+$/.test(digits) && Number(digits) > 0 ? `0o${digits.slice(1)}` : digits);
}

/** In `ur"..."`, a backslash is itself unless it starts `\u` or `\U`. */
export function rewriteString(draft: Draft, index: number): void {
  const { text } = draft.tokens[index];
  if (!/^ur/i.test(text)) return;
  const body = text.slice(2);
  const escaped = (sequence: string, next: string): string =>
    /u/i.test(next) ? sequence : `\\\\${next === "\n" ? "\\n\\\n" : /["'\\]/.test(next) ? sequence : next}`;
  respell(draft, index, /\\u/i.test(body) ? `u${body.replace(/\\(.)/gs, escaped)}` : `r${body}`);
}

export function rewriteInequality(draft: Draft, index: number): void {
  respell(draft, index, "!=");
}

export function rewriteBackticks(draft: Draft, opener: number): void {
  const closer = draft.closers.get(opener);
  if (closer === undefined) return;
  const inside = draft.textOf({ from: opener + 1, to: closer });
  const isTuple = draft.find(opener + 1, ",") < closer;
  draft.say(opener, `Backticks are read as \`repr(${isTuple ? `(${inside})` : inside})\`.`);
  draft.replaceToken(opener, " repr((");
  draft.replaceToken(closer, "))");
}

/** `[x for x in 1, 2]`. */
export function rewriteBareIterables(draft: Draft, opener: number): void {
  for (let clause = draft.find(opener + 1, "for"); draft.typeAt(clause) === "for"; ) {
    const from = draft.find(clause, "in") + 1;
    const to = draft.find(from, "for", "if");
    if (draft.find(from, ",") < to) {
      draft.note({ from: from - 1, to }, `in (${draft.textOf({ from, to })})`);
      draft.insertBefore(from, "(");
      draft.insertAfter(to - 1, ")");
    }
    clause = draft.find(to, "for");
  }
}
