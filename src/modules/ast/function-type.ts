/** The mode "func_type", which reads a signature as a type comment gives it: `(int, *str) -> bool`. */
import type { Parser } from "../../syntax/parser.ts";
import type { Expression } from "../../syntax/tree.ts";

const STARS = [undefined, "*", "**"];

export function parseFunctionType(parser: Parser): { argtypes: Expression[]; returns: Expression } {
  const argtypes: Expression[] = [];
  parser.expect("(");
  for (let fewestStars = 0; !parser.at(")"); ) {
    if (argtypes.length > 0) parser.expect(",");
    const stars = STARS.indexOf((parser.accept("*") ?? parser.accept("**"))?.type);
    if (stars < fewestStars) parser.fail();
    if (stars > 0) fewestStars = stars + 1;
    argtypes.push(parser.rules.expression(parser));
  }
  parser.expect(")");
  parser.expect("->");
  const returns = parser.rules.expression(parser);
  while (parser.accept("newline"));
  parser.expect("end");
  return { argtypes, returns };
}
