/** The user's code as it stands in a sentence. */
import { shorten } from "../reports/phrases.ts";
import type { Node } from "../syntax/tree.ts";
import { textOf } from "./source.ts";
import { is } from "./syntax.ts";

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
