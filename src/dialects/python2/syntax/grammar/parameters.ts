import type { Arg, Arguments, Expression } from "../../../../syntax/tree.ts";
import { expression } from "./lists.ts";
import type { Parser } from "./parser.ts";
import { parseBoundName } from "./targets.ts";

/** A name, or a tuple of such patterns. */
function parsePattern(parser: Parser): Expression {
  const start = parser.peek();
  if (!parser.accept("(")) return { kind: "Name", id: parseBoundName(parser), ...parser.spanFrom(start) };
  const elts = [parsePattern(parser)];
  const isTuple = parser.at(",");
  while (parser.accept(",") && !parser.at(")")) elts.push(parsePattern(parser));
  parser.expect(")");
  return isTuple ? { kind: "Tuple", elts, ...parser.spanFrom(start) } : elts[0];
}

function parseNamed(parser: Parser): Arg {
  const start = parser.peek();
  return { kind: "Arg", arg: parseBoundName(parser), annotation: undefined, ...parser.spanFrom(start) };
}

/** Reads up to and including the token that closes the parameters. A tuple among them is named for its position. */
export function parseParameters(parser: Parser, closer: ")" | ":"): Arguments {
  const start = parser.peek();
  const args: Arg[] = [];
  const defaults: Expression[] = [];
  let isOpen = true;
  while (isOpen && (parser.at("name") || parser.at("("))) {
    const isParenthesised = parser.at("(");
    const pattern = parsePattern(parser);
    const naming = pattern.kind === "Name" ? { arg: pattern.id } : { arg: `.${args.length}`, target: pattern };
    args.push({ kind: "Arg", ...naming, annotation: undefined, ...parser.spanFrom(pattern) });
    if (parser.accept("=")) {
      defaults.push(expression(parser));
      if (isParenthesised && pattern.kind === "Name") parser.object("parenthesized arg with default", start);
    } else if (defaults.length > 0) parser.object("non-default argument follows default argument", start);
    isOpen = parser.accept(",") !== undefined;
  }
  const vararg = isOpen ? parser.after("*", parseNamed) : undefined;
  const hasKeywords = vararg ? parser.accept(",") && parser.expect("**") : isOpen && parser.accept("**");
  const kwarg = hasKeywords ? parseNamed(parser) : undefined;
  parser.expect(closer);
  const absent = { posonlyargs: [], kwonlyargs: [], kwDefaults: [] };
  return { kind: "Arguments", args, defaults, vararg, kwarg, ...absent, ...parser.spanFrom(start) };
}
