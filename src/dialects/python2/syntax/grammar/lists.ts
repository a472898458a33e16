/** Expressions with commas between them. */
import type { Expression } from "../../../../syntax/tree.ts";
import type { Parser, Rule } from "./parser.ts";
import { checkTarget } from "./targets.ts";

export const expression: Rule<Expression> = (parser) => parser.rules.expression(parser);

export function atExpression(parser: Parser): boolean {
  return /^(?:name|number|string|not|lambda|[-+~([{`])$/.test(parser.peek().type);
}

/** The items after a first one. A comma may end them. */
export function parseRest(parser: Parser, first: Expression, rule = expression): Expression[] {
  const items = [first];
  while (parser.accept(",") && atExpression(parser)) items.push(rule(parser));
  return items;
}

export function tupleFrom(parser: Parser, first: Expression, rule = expression): Expression {
  if (!parser.at(",")) return first;
  return { kind: "Tuple", elts: parseRest(parser, first, rule), ...parser.spanFrom(first) };
}

export function parseExpressions(parser: Parser): Expression {
  return tupleFrom(parser, expression(parser));
}

export function parseYieldOrExpressions(parser: Parser): Expression {
  const keyword = parser.accept("yield");
  if (!keyword) return parseExpressions(parser);
  return {
    kind: "Yield",
    value: atExpression(parser) ? parseExpressions(parser) : undefined,
    ...parser.spanFrom(keyword),
  };
}

/** What stands between `for` and `in`. */
export function parseLoopTarget(parser: Parser): Expression {
  const { bitwiseOr } = parser.rules;
  return checkTarget(parser, tupleFrom(parser, bitwiseOr(parser), bitwiseOr));
}
