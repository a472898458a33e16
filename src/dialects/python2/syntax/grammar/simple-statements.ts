/** The statements that have no block. */
import type { Expression, Span, Statement } from "../../../../syntax/tree.ts";
import { meaningOf } from "./expressions.ts";
import { parseImport, parseImportFrom } from "./imports.ts";
import { atExpression, expression, parseExpressions, parseRest, parseYieldOrExpressions } from "./lists.ts";
import type { Parser } from "./parser.ts";
import { checkTarget } from "./targets.ts";

const AUGMENTABLE = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "**", "//"] as const;

function parseExpressionStatement(parser: Parser, start: Span): Statement {
  let value = parseYieldOrExpressions(parser);
  if (value.kind === "Yield" && !parser.parenthesised.has(value))
    return { kind: "Expr", value, ...parser.spanFrom(start) };
  const { type } = parser.peek();
  const operator = type.endsWith("=") ? AUGMENTABLE.find((each) => type === `${each}=`) : undefined;
  if (operator) {
    parser.next();
    const target = checkTarget(parser, value);
    value = parseYieldOrExpressions(parser);
    if (target.kind === "Name" || target.kind === "Attribute" || target.kind === "Subscript")
      return { kind: "AugAssign", target, op: meaningOf(parser, operator), value, ...parser.spanFrom(start) };
    parser.object("illegal expression for augmented assignment", target);
  }
  const targets: Expression[] = [];
  while (!operator && parser.accept("=")) {
    if (value.kind === "Yield" && !parser.parenthesised.has(value))
      parser.object("assignment to yield expression not possible", value);
    targets.push(checkTarget(parser, value));
    value = parseYieldOrExpressions(parser);
  }
  const span = parser.spanFrom(start);
  return targets.length > 0 ? { kind: "Assign", targets, value, ...span } : { kind: "Expr", value, ...span };
}

function parsePrint(parser: Parser, start: Span): Statement {
  const dest = parser.after(">>", expression);
  const hasValues = dest ? parser.accept(",") : atExpression(parser);
  const values = hasValues ? parseRest(parser, expression(parser)) : [];
  return { kind: "Print", dest, values, nl: parser.previous.type !== ",", ...parser.spanFrom(start) };
}

function parseExec(parser: Parser, start: Span): Statement {
  const first = parser.rules.bitwiseOr(parser);
  const scope = parser.after("in", expression);
  // `exec(code, globals, locals)` is the same statement, spelt as a call.
  const isCallLike = !scope && first.kind === "Tuple" && (first.elts.length === 2 || first.elts.length === 3);
  const [body, globals, locals] = isCallLike ? first.elts : [first, scope, scope && parser.after(",", expression)];
  return { kind: "Exec", body: body ?? first, globals, locals, ...parser.spanFrom(start) };
}

function parseRaise(parser: Parser, start: Span): Statement {
  const exc = atExpression(parser) ? expression(parser) : undefined;
  const inst = exc && parser.after(",", expression);
  const tback = inst && parser.after(",", expression);
  return { kind: "Raise", exc, inst, tback, cause: undefined, ...parser.spanFrom(start) };
}

function parseDelete(parser: Parser, start: Span): Statement {
  const { bitwiseOr } = parser.rules;
  const targets = parseRest(parser, bitwiseOr(parser), bitwiseOr).map((item) => checkTarget(parser, item, "delete"));
  return { kind: "Delete", targets, ...parser.spanFrom(start) };
}

function parseSimpleStatement(parser: Parser): Statement {
  const start = parser.peek();
  switch (start.type) {
    case "print":
      return parsePrint(parser, parser.next());
    case "exec":
      return parseExec(parser, parser.next());
    case "raise":
      return parseRaise(parser, parser.next());
    case "del":
      return parseDelete(parser, parser.next());
    case "import":
      return parseImport(parser);
    case "from":
      return parseImportFrom(parser);
    case "pass":
      return { kind: "Pass", ...parser.spanFrom(parser.next()) };
    case "break":
      return { kind: "Break", ...parser.spanFrom(parser.next()) };
    case "continue":
      return { kind: "Continue", ...parser.spanFrom(parser.next()) };
    case "return":
      parser.next();
      return {
        kind: "Return",
        value: atExpression(parser) ? parseExpressions(parser) : undefined,
        ...parser.spanFrom(start),
      };
    case "global":
      parser.next();
      return { kind: "Global", names: parser.separated(() => parser.name()), ...parser.spanFrom(start) };
    case "assert":
      parser.next();
      return {
        kind: "Assert",
        test: expression(parser),
        msg: parser.after(",", expression),
        ...parser.spanFrom(start),
      };
    default:
      return parseExpressionStatement(parser, start);
  }
}

export function parseLine(parser: Parser, statements: Statement[]): void {
  do statements.push(parseSimpleStatement(parser));
  while (parser.accept(";") && !parser.at("newline"));
  parser.expect("newline");
}
