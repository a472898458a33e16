/** The parameters of a function or a lambda. */

import type { Parser, Rule } from "../parser.ts";
import type { Arg, Arguments, Expression } from "../tree.ts";
import { expression, parseStarExpression } from "./lists.ts";

/** What ends the list: a parenthesis for a function, and a colon for a lambda, which has no annotations. */
type Closer = ")" | ":";

/** Reads up to the closer, but not the closer itself. */
export function parseParameters(parser: Parser, closer: Closer): Arguments {
  const { line, column } = parser.peek();
  const list: Arguments = {
    kind: "Arguments",
    posonlyargs: [],
    args: [],
    vararg: undefined,
    kwonlyargs: [],
    kwDefaults: [],
    kwarg: undefined,
    defaults: [],
    line,
    column,
    endLine: line,
    endColumn: column,
  };
  addPositional(parser, list, closer);
  if (parser.at("*")) addStarAndKeywordOnly(parser, list, closer);
  if (parser.at("**")) addDoubleStar(parser, list, closer);
  list.endLine = parser.previous.endLine;
  list.endColumn = parser.previous.endColumn;
  return list;
}

function parseParameter(parser: Parser, closer: Closer, annotationRule: Rule<Expression> = expression): Arg {
  const { text, line, column } = parser.expect("name");
  const annotation = closer === ")" ? parser.after(":", annotationRule) : undefined;
  const { endLine, endColumn } = parser.previous;
  return { kind: "Arg", arg: text, annotation, line, column, endLine, endColumn };
}

function parseDefault(parser: Parser): Expression | undefined {
  const equals = parser.accept("=");
  if (!equals) return undefined;
  if (parser.at(")") || parser.at(",")) parser.reject("expected default value expression", equals);
  return expression(parser);
}

function endParameter(parser: Parser, closer: Closer): void {
  if (!parser.at(closer)) parser.expect(",");
}

function addPositional(parser: Parser, list: Arguments, closer: Closer): void {
  while (parser.at("name") || parser.at("/")) {
    if (parser.at("/")) {
      markPositionalOnly(parser, list, closer);
      continue;
    }
    const parameter = parseParameter(parser, closer);
    const value = parseDefault(parser);
    endParameter(parser, closer);
    if (value) list.defaults.push(value);
    else if (list.defaults.length > 0)
      parser.reject("parameter without a default follows parameter with a default", parameter);
    list.args.push(parameter);
  }
  if (parser.diagnosing && parser.at("(") && list.defaults.length + list.posonlyargs.length === 0) {
    rejectParenthesised(parser, closer);
  }
}

function markPositionalOnly(parser: Parser, list: Arguments, closer: Closer): void {
  const slash = parser.peek();
  if (list.posonlyargs.length > 0) parser.reject("/ may appear only once", slash);
  if (list.args.length === 0) {
    if (parser.diagnosing && parser.at(",", 1)) parser.reject("at least one argument must precede /", slash);
    parser.fail();
  }
  parser.next();
  if (parser.at("*")) parser.reject("expected comma between / and *", parser.peek());
  endParameter(parser, closer);
  list.posonlyargs = list.args;
  list.args = [];
}

function rejectParenthesised(parser: Parser, closer: Closer): never {
  const open = parser.next();
  do parseParameter(parser, closer);
  while (parser.accept(",") && parser.at("name"));
  const owner = closer === ")" ? "Function" : "Lambda expression";
  return parser.reject(`${owner} parameters cannot be parenthesized`, open, parser.expect(")"));
}

function addStarAndKeywordOnly(parser: Parser, list: Arguments, closer: Closer): void {
  const star = parser.next();
  if (parser.at(closer) || (parser.at(",") && (parser.at(closer, 1) || parser.at("**", 1)))) {
    const message = "named arguments must follow bare *";
    if (closer === ")") parser.reject(message, star);
    parser.rejectAtFurthest(message);
  }
  if (!parser.at(",")) list.vararg = parseParameter(parser, closer, parseStarExpression);
  if (parser.at("=") && list.vararg?.annotation?.kind !== "Starred")
    parser.reject("var-positional argument cannot have default value", parser.peek());
  endParameter(parser, closer);
  while (parser.at("name")) {
    list.kwonlyargs.push(parseParameter(parser, closer));
    list.kwDefaults.push(parseDefault(parser));
    endParameter(parser, closer);
  }
  if (parser.at("/")) parser.reject("/ must be ahead of *", parser.peek());
  if (parser.diagnosing && parser.at("*")) rejectSecondStar(parser, closer);
}

function rejectSecondStar(parser: Parser, closer: Closer): never {
  const star = parser.next();
  if (!parser.at(",")) parseParameter(parser, closer);
  endParameter(parser, closer);
  return parser.reject("* argument may appear only once", star);
}

function addDoubleStar(parser: Parser, list: Arguments, closer: Closer): void {
  parser.next();
  list.kwarg = parseParameter(parser, closer);
  if (parser.at("=")) parser.reject("var-keyword argument cannot have default value", parser.peek());
  endParameter(parser, closer);
  const message = "arguments cannot follow var-keyword argument";
  if (parser.at("name")) parser.reject(message, parseParameter(parser, closer));
  if (parser.at("*") || parser.at("**") || parser.at("/")) parser.reject(message, parser.peek());
}
