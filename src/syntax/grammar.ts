import { KEYWORDS, type Keyword } from "./tokens/token.ts";

/** What the tokenizer and the parser need to know about a dialect. */
export interface Grammar {
  /** The reserved words, by spelling. */
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** The names that act as keywords only in certain places. */
  readonly softKeywords: readonly string[];
  /** The names that were statements in an older dialect, and earn a hint when used that way. */
  readonly formerStatements: readonly string[];
  /** In lower case. */
  readonly stringPrefixes: ReadonlySet<string>;
  /** The most digits that a decimal integer literal may have. */
  readonly maxIntegerDigits: number;
}

export const python3Grammar: Grammar = {
  keywords: new Map(KEYWORDS.map((keyword) => [keyword, keyword])),
  softKeywords: ["_", "case", "match", "type"],
  formerStatements: ["print", "exec"],
  stringPrefixes: new Set(["r", "u", "b", "br", "rb", "f", "fr", "rf"]),
  maxIntegerDigits: 4300,
};
