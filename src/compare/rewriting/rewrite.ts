/** Spells the syntax that only 2.7 has so that 3.13 can read it. Names, literals and operators keep 3.13's meaning. */
import type { Literals } from "../../dialects/python2/syntax/grammar/parser.ts";
import { parse } from "../../dialects/python2/syntax/parse.ts";
import { SourceError } from "../../syntax/source-error.ts";
import { normalizeNewlines } from "../../syntax/source-lines.ts";
import type { Token, TokenType } from "../../syntax/tokens/token.ts";
import type { Rewrite } from "../results.ts";
import { Editor } from "./editor.ts";
import {
  rewriteBackticks,
  rewriteBareIterables,
  rewriteInequality,
  rewriteNumber,
  rewriteString,
} from "./expressions.ts";
import { rewriteDefinition, rewriteLambda } from "./parameters.ts";
import { rewritePrints } from "./print.ts";
import { rewriteExec, rewriteHandler, rewriteRaise } from "./statements.ts";
import { rewriteTabs } from "./tabs.ts";

export interface Rewritten {
  readonly text: string;
  readonly rewrites: readonly Rewrite[];
  originalLine(line: number): number;
}

/** By the token that the construct starts with. */
const REWRITERS: Partial<Record<TokenType, (editor: Editor, index: number) => void>> = {
  raise: rewriteRaise,
  exec: rewriteExec,
  except: rewriteHandler,
  def: rewriteDefinition,
  lambda: rewriteLambda,
  number: rewriteNumber,
  string: rewriteString,
  "<>": rewriteInequality,
  "`": rewriteBackticks,
  "[": rewriteBareIterables,
};

function tokensOf(text: string): readonly Token[] | undefined {
  const literals: Literals = { decode: (bytes) => bytes, restore: (bytes) => bytes, lookupCharacterName: () => 0 };
  try {
    return parse(text, { mode: "exec", literals }).tokens;
  } catch (thrown) {
    if (thrown instanceof SourceError) return undefined;
    throw thrown;
  }
}

/** Gives nothing for a source that needs no rewriting, or that is not 2.7. */
export function rewrite(source: string): Rewritten | undefined {
  const text = `${normalizeNewlines(source)}\n`;
  const tokens = tokensOf(text);
  if (tokens === undefined) return undefined;
  const editor = new Editor(text, tokens);
  rewriteTabs(editor);
  rewritePrints(editor);
  for (const [index, { type }] of tokens.entries()) REWRITERS[type]?.(editor, index);
  if (editor.rewrites.length === 0) return undefined;
  return {
    text: editor.finish(),
    rewrites: editor.rewrites.toSorted((a, b) => a.line - b.line),
    originalLine: (line) => line - editor.addedLines.filter((added, count) => added + count < line).length,
  };
}
