/** The user's code as it stands in a sentence. */

import { shorten } from "../reports/phrases.ts";
import type { Compare, Node } from "../syntax/tree.ts";
import { textOf } from "./source.ts";
import { is, operandsOf } from "./syntax.ts";

const MAX_QUOTED_LENGTH = 90;

/** Code as it stands in a sentence. */
export function quote(code: Node | string): string {
  return `\`${shorten(typeof code === "string" ? code : textOf(code), MAX_QUOTED_LENGTH)}\``;
}

/** A node as the operand of a tight operator. */
export function operandText(node: Node): string {
  const isLoose = is(node, "BinOp", "BoolOp", "Compare", "IfExp", "Lambda", "UnaryOp", "NamedExpr");
  return isLoose ? `(${textOf(node)})` : textOf(node);
}

/** `a < b` and `b < c`, for `a < b < c`. */
export function linkTexts(chain: Compare): string[] {
  const operands = operandsOf(chain).map(textOf);
  return chain.ops.map((operator, link) => `${operands[link]} ${operator} ${operands[link + 1]}`);
}
