import type { Span } from "../tree.ts";

// biome-ignore format: a word list reads better in rows
export const KEYWORDS = [
  "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue", "def", "del",
  "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in", "is", "lambda", "nonlocal",
  "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
] as const;

/** Each comes before any other that it starts with, so that the first match is the longest. */
// biome-ignore format: a word list reads better in rows
export const OPERATORS = [
  "(", ")", "[", "]", "{", "}", ",", ";", "~", "...", ".", ":=", ":", "==", "=", "!=", "!", "->", "-=", "-", "+=",
  "+", "**=", "**", "*=", "*", "//=", "//", "/=", "/", "%=", "%", "@=", "@", "&=", "&", "|=", "|", "^=", "^", "<<=",
  "<<", "<=", "<>", "<", ">>=", ">>", ">=", ">",
] as const;

export type Keyword = (typeof KEYWORDS)[number] | "print" | "exec";
export type Operator = (typeof OPERATORS)[number] | "`";

/** A keyword or an operator is its own type. "stray" is a character such as `$`, which no rule accepts. */
export type TokenType =
  | Keyword
  | Operator
  | "name"
  | "number"
  | "string"
  | "fstring-start"
  | "fstring-text"
  | "fstring-end"
  | "newline"
  | "indent"
  | "dedent"
  | "end"
  | "stray";

/** The column of the tokens that cover no text: indents, dedents and the end. */
export const NO_COLUMN = -1;

export interface Token extends Span {
  readonly type: TokenType;
  /** Its spelling. A name is normalised, and a doubled brace in an f-string counts once. */
  readonly text: string;
  /** Where it starts in the source. */
  readonly start: number;
}
