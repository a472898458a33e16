/** The statements that fit on one line. */

import type { Parser } from "../parser.ts";
import type { Assert, Delete, Expression, Raise, Return, Statement, TypeAlias } from "../tree.ts";
import { parseExpressionStatement } from "./assignments.ts";
import { parseImport, parseImportFrom } from "./imports.ts";
import {
  continueList,
  expression,
  identifier,
  optional,
  parseName,
  parseSeparated,
  parseStarExpressions,
} from "./lists.ts";
import { parseTarget, rejectInvalidTarget } from "./targets.ts";
import { parseTypeParameters } from "./type-parameters.ts";

/** Appends the statements of a line, which semicolons separate. */
export function parseLine(parser: Parser, statements: Statement[]): void {
  do statements.push(parseSimpleStatement(parser));
  while (parser.accept(";") && !parser.at("newline"));
  parser.expect("newline");
}

function parseSimpleStatement(parser: Parser): Statement {
  switch (parser.peek().type) {
    case "return":
      return parseReturn(parser);
    case "import":
      return parseImport(parser);
    case "from":
      return parseImportFrom(parser);
    case "raise":
      return parseRaise(parser);
    case "del":
      return parseDelete(parser);
    case "assert":
      return parseAssert(parser);
    case "pass":
      return { kind: "Pass", ...parser.spanFrom(parser.next()) };
    case "break":
      return { kind: "Break", ...parser.spanFrom(parser.next()) };
    case "continue":
      return { kind: "Continue", ...parser.spanFrom(parser.next()) };
    case "global":
      return parseDeclaration(parser, "Global");
    case "nonlocal":
      return parseDeclaration(parser, "Nonlocal");
    default: {
      const mayBeAlias = parser.atSoftKeyword("type") && parser.at("name", 1);
      // CPython tries an assignment first, which can find a mistake of its own.
      if (mayBeAlias && parser.diagnosing) parser.lookAhead(expression);
      return (mayBeAlias && parser.attempt(parseTypeAlias)) || parseExpressionStatement(parser);
    }
  }
}

function parseReturn(parser: Parser): Return {
  const { line, column } = parser.next();
  const value = optional(parser, parseStarExpressions);
  const { endLine, endColumn } = parser.previous;
  return { kind: "Return", value, line, column, endLine, endColumn };
}

function parseRaise(parser: Parser): Raise {
  const keyword = parser.next();
  const exc = optional(parser, expression);
  return { kind: "Raise", exc, cause: exc && parser.after("from", expression), ...parser.spanFrom(keyword) };
}

function parseAssert(parser: Parser): Assert {
  const keyword = parser.next();
  return { kind: "Assert", test: expression(parser), msg: parser.after(",", expression), ...parser.spanFrom(keyword) };
}

function parseDeclaration(parser: Parser, kind: "Global" | "Nonlocal"): Statement {
  const keyword = parser.next();
  return { kind, names: parseSeparated(parser, ",", identifier), ...parser.spanFrom(keyword) };
}

function parseDelete(parser: Parser): Delete {
  const keyword = parser.next();
  const targets = parser.explained(parseDeletedTargets, [explainDeletedTargets]);
  return { kind: "Delete", targets, ...parser.spanFrom(keyword) };
}

function parseDeletedTargets(parser: Parser): Expression[] {
  const parseOne = (): Expression => parseTarget(parser, "deletion");
  const targets = continueList(parser, parseOne(), parseOne);
  return parser.at(";") || parser.at("newline") ? targets : parser.fail();
}

function explainDeletedTargets(parser: Parser): void {
  rejectInvalidTarget(parser, parseStarExpressions(parser), "deletion");
}

function parseTypeAlias(parser: Parser): TypeAlias {
  const keyword = parser.next();
  const name = parseName(parser);
  const typeParams = parseTypeParameters(parser);
  parser.expect("=");
  return { kind: "TypeAlias", name, typeParams, value: expression(parser), ...parser.spanFrom(keyword) };
}
