import type { Parser } from "../parser.ts";
import type { Statement } from "../tree.ts";
import { parseFor, parseIf, parseWhile, parseWith } from "./control-flow.ts";
import { parseDefinition } from "./definitions.ts";
import { parseMatch } from "./match.ts";
import { parseLine } from "./simple-statements.ts";
import { parseTry } from "./try.ts";

export function parseStatement(parser: Parser, statements: Statement[]): void {
  const compound = parseCompoundStatement(parser);
  if (compound) statements.push(compound);
  else parseLine(parser, statements);
}

/** Gives nothing if no compound statement starts here. */
export function parseCompoundStatement(parser: Parser): Statement | undefined {
  switch (parser.peek().type) {
    case "def":
    case "class":
    case "@":
      return parseDefinition(parser);
    case "if":
      return parseIf(parser);
    case "while":
      return parseWhile(parser);
    case "for":
      return parseFor(parser);
    case "with":
      return parseWith(parser);
    case "try":
      return parseTry(parser);
    case "async":
      if (parser.at("for", 1)) return parseFor(parser);
      return parser.at("with", 1) ? parseWith(parser) : parseDefinition(parser);
    default:
      return parseMatch(parser);
  }
}
