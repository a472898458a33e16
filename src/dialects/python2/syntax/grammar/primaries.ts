/** Calls, subscripts and attributes. */
import type { Call, Expression, Keyword } from "../../../../syntax/tree.ts";
import { parseAtom, parseGenerator } from "./atoms.ts";
import { atExpression, expression } from "./lists.ts";
import type { Parser } from "./parser.ts";
import { checkBindable } from "./targets.ts";

const MAX_ARGUMENTS = 255;

function keywordName(parser: Parser, name: Expression, earlier: readonly Keyword[]): string {
  if (name.kind === "Constant" && name.value.kind === "none") return checkBindable(parser, "None", name);
  if (name.kind !== "Name") {
    parser.object(name.kind === "Lambda" ? "lambda cannot contain assignment" : "keyword can't be an expression", name);
    return "";
  }
  if (earlier.some(({ arg }) => arg === name.id)) parser.object("keyword argument repeated", name);
  return checkBindable(parser, name.id, name);
}

/** Tells whether the argument is a generator expression without parentheses of its own. */
function parseArgument(parser: Parser, args: Expression[], keywords: Keyword[]): boolean {
  const first = expression(parser);
  if (parser.at("for")) {
    args.push(parseGenerator(parser, first));
    return true;
  }
  if (parser.accept("=")) {
    const arg = keywordName(parser, first, keywords);
    keywords.push({ kind: "Keyword", arg, value: expression(parser), ...parser.spanFrom(first) });
    return false;
  }
  if (keywords.length > 0) parser.object("non-keyword arg after keyword arg", first);
  if (args.at(-1)?.kind === "Starred") parser.object("only named arguments may follow *expression", first);
  args.push(first);
  return false;
}

/** Reads from just after the opening parenthesis. No comma may end the arguments once `*` or `**` has come. */
export function parseCall(parser: Parser, func: Expression): Call {
  const args: Expression[] = [];
  const keywords: Keyword[] = [];
  const start = parser.peek();
  let count = 0;
  let hasStar = false;
  let hasBareGenerator = false;
  while (hasStar || !parser.at(")")) {
    const token = parser.peek();
    if (parser.accept("**")) {
      keywords.push({ kind: "Keyword", arg: undefined, value: expression(parser), ...parser.spanFrom(token) });
      break;
    }
    if (!hasStar && parser.accept("*")) {
      hasStar = true;
      args.push({ kind: "Starred", value: expression(parser), ...parser.spanFrom(token) });
    } else {
      hasBareGenerator = parseArgument(parser, args, keywords) || hasBareGenerator;
      count++;
    }
    if (!parser.accept(",")) break;
  }
  parser.expect(")");
  if (hasBareGenerator && count > 1)
    parser.object("Generator expression must be parenthesized if not sole argument", start);
  if (count > MAX_ARGUMENTS) parser.object("more than 255 arguments", start);
  return { kind: "Call", func, args, keywords, ...parser.spanFrom(func) };
}

/** A second colon gives a slice a step, if only None, which keeps it from `__getslice__`. */
function parseIndex(parser: Parser): Expression {
  const start = parser.peek();
  if (parser.accept(".")) {
    parser.expect(".");
    parser.expect(".");
    return { kind: "Constant", value: { kind: "ellipsis" }, ...parser.spanFrom(start) };
  }
  const lower = parser.at(":") ? undefined : expression(parser);
  if (lower && !parser.at(":")) return lower;
  const optional = (): Expression | undefined => (atExpression(parser) ? expression(parser) : undefined);
  const upper = parser.after(":", optional);
  const step = parser.after<Expression>(
    ":",
    () => optional() ?? { kind: "Constant", value: { kind: "none" }, ...parser.spanFrom(start) },
  );
  return { kind: "Slice", lower, upper, step, ...parser.spanFrom(start) };
}

function parseSubscript(parser: Parser, value: Expression): Expression {
  let slice = parseIndex(parser);
  if (parser.at(",")) {
    const elts = [slice];
    while (parser.accept(",") && !parser.at("]")) elts.push(parseIndex(parser));
    slice = { kind: "Tuple", elts, ...parser.spanFrom(slice) };
  }
  parser.expect("]");
  return { kind: "Subscript", value, slice, ...parser.spanFrom(value) };
}

export function parseAttribute(parser: Parser, value: Expression): Expression {
  return { kind: "Attribute", value, attr: parser.name(), ...parser.spanFrom(value) };
}

export function parsePrimary(parser: Parser): Expression {
  for (let node = parseAtom(parser); ; ) {
    if (parser.accept(".")) node = parseAttribute(parser, node);
    else if (parser.accept("(")) node = parseCall(parser, node);
    else if (parser.accept("[")) node = parseSubscript(parser, node);
    else return node;
  }
}
