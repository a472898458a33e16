import type { Constant, Expression } from "./tree.ts";

const DESCRIPTIONS: Readonly<Record<Exclude<Expression["kind"], "Constant">, string>> = {
  Attribute: "attribute",
  Await: "await expression",
  BinOp: "expression",
  BoolOp: "expression",
  Call: "function call",
  Compare: "comparison",
  Dict: "dict literal",
  DictComp: "dict comprehension",
  FormattedValue: "f-string expression",
  GeneratorExp: "generator expression",
  IfExp: "conditional expression",
  JoinedStr: "f-string expression",
  Lambda: "lambda",
  List: "list",
  ListComp: "list comprehension",
  Name: "name",
  NamedExpr: "named expression",
  Set: "set display",
  SetComp: "set comprehension",
  Slice: "slice",
  Starred: "starred",
  Subscript: "subscript",
  Tuple: "tuple",
  UnaryOp: "expression",
  Yield: "yield expression",
  YieldFrom: "yield expression",
};

/** What error messages call an expression. */
export function describe(node: Expression): string {
  return node.kind === "Constant" ? describeConstant(node) : DESCRIPTIONS[node.kind];
}

function describeConstant({ value }: Constant): string {
  if (value.kind === "none") return "None";
  if (value.kind === "bool") return value.value ? "True" : "False";
  return value.kind === "ellipsis" ? "ellipsis" : "literal";
}
