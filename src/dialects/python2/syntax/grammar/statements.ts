/** The statements that have blocks. */
import type { ExceptHandler, Expression, Span, Statement, WithItem } from "../../../../syntax/tree.ts";
import { expression, parseExpressions, parseLoopTarget, parseRest } from "./lists.ts";
import { parseParameters } from "./parameters.ts";
import type { Parser } from "./parser.ts";
import { parseAttribute, parseCall } from "./primaries.ts";
import { parseLine } from "./simple-statements.ts";
import { checkTarget, parseBoundName } from "./targets.ts";

function parseBlock(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  parser.expect(":");
  if (!parser.accept("newline")) parseLine(parser, statements);
  else {
    if (!parser.accept("indent")) parser.failWith("expected an indented block");
    do parseStatement(parser, statements);
    while (!parser.accept("dedent"));
  }
  return statements;
}

function parseElse(parser: Parser): Statement[] {
  return parser.after("else", parseBlock) ?? [];
}

function parseIf(parser: Parser): Statement {
  const keyword = parser.next();
  const [test, body] = [expression(parser), parseBlock(parser)];
  const orelse = parser.at("elif") ? [parseIf(parser)] : parseElse(parser);
  return { kind: "If", test, body, orelse, ...parser.spanFrom(keyword) };
}

function parseWhile(parser: Parser): Statement {
  const keyword = parser.next();
  const test = expression(parser);
  return { kind: "While", test, body: parseBlock(parser), orelse: parseElse(parser), ...parser.spanFrom(keyword) };
}

function parseFor(parser: Parser): Statement {
  const keyword = parser.next();
  const target = parseLoopTarget(parser);
  parser.expect("in");
  const iter = parseExpressions(parser);
  return {
    kind: "For",
    target,
    iter,
    body: parseBlock(parser),
    orelse: parseElse(parser),
    ...parser.spanFrom(keyword),
  };
}

function parseHandler(parser: Parser): ExceptHandler {
  const keyword = parser.next();
  const type = parser.at(":") ? undefined : expression(parser);
  const target = parser.accept("as") || parser.accept(",") ? checkTarget(parser, expression(parser)) : undefined;
  return {
    kind: "ExceptHandler",
    type,
    name: undefined,
    target,
    body: parseBlock(parser),
    ...parser.spanFrom(keyword),
  };
}

function parseTry(parser: Parser): Statement {
  const keyword = parser.next();
  const body = parseBlock(parser);
  const handlers: ExceptHandler[] = [];
  while (parser.at("except")) handlers.push(parseHandler(parser));
  if (handlers.length === 0 && !parser.at("finally")) parser.fail();
  const orelse = parseElse(parser);
  const finalbody = parser.after("finally", parseBlock) ?? [];
  return { kind: "Try", body, handlers, orelse, finalbody, ...parser.spanFrom(keyword) };
}

function parseWithItem(parser: Parser): WithItem {
  const contextExpr = expression(parser);
  const optionalVars = parser.after("as", () => checkTarget(parser, parser.rules.bitwiseOr(parser)));
  return { kind: "WithItem", contextExpr, optionalVars, ...parser.spanFrom(contextExpr) };
}

function parseWith(parser: Parser): Statement {
  const keyword = parser.next();
  return {
    kind: "With",
    items: parser.separated(parseWithItem),
    body: parseBlock(parser),
    ...parser.spanFrom(keyword),
  };
}

/** A dotted name, which may be called. */
function parseDecorator(parser: Parser): Expression {
  const first = parser.expect("name");
  let decorator: Expression = { kind: "Name", id: first.text, ...parser.spanFrom(first) };
  while (parser.accept(".")) decorator = parseAttribute(parser, decorator);
  if (parser.accept("(")) decorator = parseCall(parser, decorator);
  parser.expect("newline");
  return decorator;
}

function parseBases(parser: Parser): Expression[] {
  const bases = parser.at(")") ? [] : parseRest(parser, expression(parser));
  parser.expect(")");
  return bases;
}

/** A definition starts at its first decorator. */
function parseDefinition(parser: Parser): Statement {
  const start: Span = parser.peek();
  const decoratorList: Expression[] = [];
  while (parser.accept("@")) decoratorList.push(parseDecorator(parser));
  const isClass = (parser.accept("class") ?? parser.expect("def")).type === "class";
  const common = { name: parseBoundName(parser), decoratorList, typeParams: [] };
  if (isClass) {
    const bases = parser.after("(", parseBases) ?? [];
    return { kind: "ClassDef", ...common, bases, keywords: [], body: parseBlock(parser), ...parser.spanFrom(start) };
  }
  parser.expect("(");
  const args = parseParameters(parser, ")");
  return {
    kind: "FunctionDef",
    ...common,
    args,
    returns: undefined,
    body: parseBlock(parser),
    ...parser.spanFrom(start),
  };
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
    case "try":
      return parseTry(parser);
    case "with":
      return parseWith(parser);
    default:
      return undefined;
  }
}

export function parseStatement(parser: Parser, statements: Statement[]): void {
  const compound = parseCompoundStatement(parser);
  if (compound) statements.push(compound);
  else parseLine(parser, statements);
}
