import type { Parser } from "../parser.ts";
import type { TypeParameter } from "../tree.ts";
import { expression, identifier, parseStarExpression } from "./lists.ts";

/** Reads the `[T, *Ts, **P]` of a definition, if it has one. */
export function parseTypeParameters(parser: Parser): TypeParameter[] {
  return parser.after("[", finishTypeParameters) ?? [];
}

function finishTypeParameters(parser: Parser): TypeParameter[] {
  if (parser.diagnosing && parser.at("]"))
    throw parser.errorOnwardFrom("Type parameter list cannot be empty", parser.peek());
  const parameters = [parseTypeParameter(parser)];
  while (parser.accept(",") && !parser.at("]")) parameters.push(parseTypeParameter(parser));
  parser.expect("]");
  return parameters;
}

function parseTypeParameter(parser: Parser): TypeParameter {
  const start = parser.peek();
  const stars = parser.accept("*") ?? parser.accept("**");
  const name = identifier(parser);
  const colon = parser.peek();
  const bound = parser.after(":", expression);
  if (!stars)
    return { kind: "TypeVar", name, bound, defaultValue: parser.after("=", expression), ...parser.spanFrom(start) };
  const kind = stars.type === "*" ? "TypeVarTuple" : "ParamSpec";
  if (bound)
    throw parser.errorOnwardFrom(`cannot use ${bound.kind === "Tuple" ? "constraints" : "bound"} with ${kind}`, colon);
  const defaultValue = parser.after("=", kind === "TypeVarTuple" ? parseStarExpression : expression);
  return { kind, name, defaultValue, ...parser.spanFrom(start) };
}
