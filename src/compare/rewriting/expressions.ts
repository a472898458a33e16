/** Old spellings of literals and operators. */
import type { Editor } from "./editor.ts";

function respell(editor: Editor, index: number, text: string): void {
  if (text === editor.tokens[index].text) return;
  editor.note({ from: index, to: index + 1 }, text);
  // The space keeps the dot of `7L.real` from becoming a decimal point.
  editor.replaceToken(index, `${text} `);
}

export function rewriteNumber(editor: Editor, index: number): void {
  const digits = editor.tokens[index].text.replace(/l$/i, "");
  respell(editor, index, /^0\d+$/.test(digits) && Number(digits) > 0 ? `0o${digits.slice(1)}` : digits);
}

/** Spells a backslash and the character after it for a string that is not raw. */
function keepingBackslash(sequence: string, next: string): string {
  if (/u/i.test(next)) return sequence;
  if (next === "\n") return "\\\\\\n\\\n";
  return `\\\\${/["'\\]/.test(next) ? sequence : next}`;
}

/** In `ur"..."`, a backslash is itself unless it starts `\u` or `\U`. */
export function rewriteString(editor: Editor, index: number): void {
  const { text } = editor.tokens[index];
  if (!/^ur/i.test(text)) return;
  const body = text.slice(2);

  respell(editor, index, /\\u/i.test(body) ? `u${body.replace(/\\(.)/gs, keepingBackslash)}` : `r${body}`);
}

export function rewriteInequality(editor: Editor, index: number): void {
  respell(editor, index, "!=");
}

export function rewriteBackticks(editor: Editor, opener: number): void {
  const closer = editor.closers.get(opener);
  if (closer === undefined) return;
  const inside = editor.textOf({ from: opener + 1, to: closer });
  const isTuple = editor.find(opener + 1, ",") < closer;
  editor.say(opener, `Backticks are read as \`repr(${isTuple ? `(${inside})` : inside})\`.`);
  editor.replaceToken(opener, " repr((");
  editor.replaceToken(closer, "))");
}

/** `[x for x in 1, 2]`. */
export function rewriteBareIterables(editor: Editor, opener: number): void {
  for (let clause = editor.find(opener + 1, "for"); editor.typeAt(clause) === "for"; ) {
    const from = editor.find(clause, "in") + 1;
    const to = editor.find(from, "for", "if");
    if (editor.find(from, ",") < to) {
      editor.note({ from: from - 1, to }, `in (${editor.textOf({ from, to })})`);
      editor.insertBefore(from, "(");
      editor.insertAfter(to - 1, ")");
    }
    clause = editor.find(to, "for");
  }
}
