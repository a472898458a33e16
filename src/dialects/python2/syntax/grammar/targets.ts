/** What may be assigned to or deleted. */
import type { Expression, Span } from "../../../../syntax/tree.ts";
import type { Parser } from "./parser.ts";

function describe(node: Expression): string {
  switch (node.kind) {
    case "Lambda":
      return "lambda";
    case "Call":
      return "function call";
    case "UnaryOp":
      return node.op === "`" ? "repr" : "operator";
    case "BoolOp":
    case "BinOp":
      return "operator";
    case "GeneratorExp":
      return "generator expression";
    case "Yield":
      return "yield expression";
    case "ListComp":
      return "list comprehension";
    case "SetComp":
      return "set comprehension";
    case "DictComp":
      return "dict comprehension";
    case "Compare":
      return "comparison";
    case "IfExp":
      return "conditional expression";
    case "Tuple":
      return "()";
    default:
      return "literal";
  }
}

export function checkBindable(parser: Parser, name: string, span: Span): string {
  if (name === "None" || name === "__debug__") parser.object(`cannot assign to ${name}`, span);
  return name;
}

export function parseBoundName(parser: Parser): string {
  const token = parser.expect("name");
  return checkBindable(parser, token.text, token);
}

export function checkTarget(
  parser: Parser,
  target: Expression,
  verb: "assign to" | "delete" = "assign to",
  span: Span = target,
): Expression {
  if (target.kind === "Name" || target.kind === "Attribute") {
    if (verb !== "delete") checkBindable(parser, target.kind === "Name" ? target.id : target.attr, span);
  } else if (target.kind === "List" || (target.kind === "Tuple" && target.elts.length > 0)) {
    for (const item of target.elts) checkTarget(parser, item, verb, span);
  } else if (target.kind === "Constant" && target.value.kind === "none") {
    if (verb !== "delete") checkBindable(parser, "None", span);
    else return { ...target, kind: "Name", id: "None" };
  } else if (target.kind !== "Subscript") parser.object(`can't ${verb} ${describe(target)}`, span);
  return target;
}
