/** Functions and classes, with their decorators. */

import type { Parser } from "../parser.ts";
import type { ClassDef, Expression, Statement } from "../tree.ts";
import { parseArguments } from "./arguments.ts";
import { parseBlock } from "./blocks.ts";
import { expression, identifier, parseNamedExpression } from "./lists.ts";
import { parseParameters } from "./parameters.ts";
import { parseTypeParameters } from "./type-parameters.ts";

export function parseDefinition(parser: Parser): Statement {
  const decorators: Expression[] = [];
  while (parser.accept("@")) {
    decorators.push(parseNamedExpression(parser));
    parser.expect("newline");
  }
  return parser.at("class") ? parseClass(parser, decorators) : parseFunction(parser, decorators);
}

function parseFunction(parser: Parser, decoratorList: Expression[]): Statement {
  const async = parser.accept("async");
  const keyword = parser.expect("def");
  const name = identifier(parser);
  const typeParams = parseTypeParameters(parser);
  if (!parser.accept("(")) parser.reject("expected '('", parser.peek());
  const args = parseParameters(parser, ")");
  parser.expect(")");
  const returns = parser.after("->", expression);
  if (!parser.at(":")) parser.reject("expected ':'", parser.peek());
  const body = parseBlock(parser, keyword, "function definition");
  const kind = async ? "AsyncFunctionDef" : "FunctionDef";
  return { kind, name, args, body, decoratorList, returns, typeParams, ...parser.spanFrom(async ?? keyword) };
}

function parseClass(parser: Parser, decoratorList: Expression[]): ClassDef {
  const keyword = parser.next();
  const name = identifier(parser);
  const typeParams = parseTypeParameters(parser);
  const { args, keywords } = parser.at("(") ? parseArguments(parser, "bases") : { args: [], keywords: [] };
  const body = parseBlock(parser, keyword, "class definition");
  return {
    kind: "ClassDef",
    name,
    bases: args,
    keywords,
    body,
    decoratorList,
    typeParams,
    ...parser.spanFrom(keyword),
  };
}
