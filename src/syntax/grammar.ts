import { KEYWORDS, type Keyword } from "./tokens/token.ts";

/** What the tokenizer needs to know about a dialect. */
export interface Vocabulary {
  /** The reserved words, by spelling. */
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** In lower case. */
  readonly stringPrefixes: ReadonlySet<string>;
  /** Whether a backslash carries a line's indentation on to the next line. */
  readonly joinsIndentation: boolean;
}

/** What the parser needs to know besides. */
export interface Grammar extends Vocabulary {
  /** The names that act as keywords only in certain places. */
  readonly softKeywords: readonly string[];
  /** The names that were statements in an older dialect, and earn a hint when used that way. */
  readonly formerStatements: readonly string[];
  /** The most digits that a decimal integer literal may have. */
  readonly maxIntegerDigits: number;
}

export const python3Grammar: Grammar = {
  keywords: new Map(KEYWORDS.map((keyword) => [keyword, keyword])),
  softKeywords: ["_", "case", "match", "type"],
  formerStatements: ["print", "exec"],
  stringPrefixes: new Set(["r", "u", "b", "br", "rb", "f", "fr", "rf"]),
  joinsIndentation: true,
  maxIntegerDigits: 4300,
};
