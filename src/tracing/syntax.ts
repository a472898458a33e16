/** Questions about the shape of the user's code. */
import type { AugAssign, BinOp, Call, Compare, Expression, Node, Statement } from "../syntax/tree.ts";
import { forEachChild } from "../syntax/walk.ts";
import { type NodeOf, parentOf } from "./source.ts";

export type Definition = NodeOf<"FunctionDef" | "AsyncFunctionDef" | "Lambda">;

export const DEFINITIONS = ["FunctionDef", "AsyncFunctionDef", "Lambda"] as const;
export const STATEMENTS = [
  "FunctionDef",
  "AsyncFunctionDef",
  "ClassDef",
  "Return",
  "Delete",
  "Assign",
  "TypeAlias",
  "AugAssign",
  "AnnAssign",
  "For",
  "AsyncFor",
  "While",
  "If",
  "With",
  "AsyncWith",
  "Match",
  "Raise",
  "Try",
  "TryStar",
  "Assert",
  "Import",
  "ImportFrom",
  "Global",
  "Nonlocal",
  "Expr",
  "Pass",
  "Break",
  "Continue",
  "Print",
  "Exec",
] as const;
export const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);

export function is<Kind extends Node["kind"]>(node: Node | undefined, ...kinds: Kind[]): node is NodeOf<Kind> {
  return kinds.some((kind) => kind === node?.kind);
}

/** The nearest node of one of the kinds around a node. */
export function enclosing<Kind extends Node["kind"]>(node: Node, ...kinds: Kind[]): NodeOf<Kind> | undefined {
  let outer = parentOf(node);
  while (outer !== undefined && !is(outer, ...kinds)) outer = parentOf(outer);
  return is(outer, ...kinds) ? outer : undefined;
}

export function functionOf(node: Node): Definition | undefined {
  return enclosing(node, ...DEFINITIONS);
}

export function statementOf(node: Node): Statement | undefined {
  return is(node, ...STATEMENTS) ? node : enclosing(node, ...STATEMENTS);
}

export function isInside(node: Node, outer: Node): boolean {
  let ancestor: Node | undefined = node;
  while (ancestor !== undefined && ancestor !== outer) ancestor = parentOf(ancestor);
  return ancestor !== undefined;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** A node and everything in it. */
export function subtree(node: Node): Node[] {
  const nodes = [node];
  for (const next of nodes) forEachChild(next, (child) => nodes.push(child));
  return nodes;
}

/** The last word of a name or an attribute. */
export function lastName(node: Node | undefined): string | undefined {
  if (node?.kind === "Name") return node.id;
  return node?.kind === "Attribute" ? node.attr : undefined;
}

/** `sorted` for `sorted(x)`, and `sort` for `x.sort()`. It is empty for anything else. */
export function calledName(node: Node | undefined): string {
  return (node?.kind === "Call" && lastName(node.func)) || "";
}

export function receiverOf({ func }: Call): Expression | undefined {
  return func.kind === "Attribute" ? func.value : undefined;
}

export function argumentsOf({ args, keywords }: Call): Expression[] {
  return [...args.map((arg) => (arg.kind === "Starred" ? arg.value : arg)), ...keywords.map(({ value }) => value)];
}

export function keywordOf({ keywords }: Call, name: string): Expression | undefined {
  return keywords.find(({ arg }) => arg === name)?.value;
}

export function operandsOf(node: BinOp | AugAssign | Compare): readonly Expression[] {
  if (node.kind === "Compare") return [node.left, ...node.comparators];
  return node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
}

/** The items of a display, or a dict's values. Any other node has none. */
export function itemsOfDisplay(node: Node | undefined): readonly Expression[] {
  if (node?.kind === "Dict") return node.values;
  return is(node, "List", "Tuple", "Set") ? node.elts : [];
}

/** The `grid` of `grid[0].cells[1]`. */
export function rootOf(node: Expression): Expression {
  let root = node;
  while (root.kind === "Subscript" || root.kind === "Attribute") root = root.value;
  return root;
}

/** The call of which a node is the function. */
export function callOf(node: Node): Call | undefined {
  const parent = parentOf(node);
  return parent?.kind === "Call" && parent.func === node ? parent : undefined;
}

/** The first target that an expression's value is assigned to. */
export function targetFor(node: Node): Expression | undefined {
  const parent = parentOf(node);
  if (parent?.kind === "Assign" && parent.value === node) return parent.targets[0];
  return is(parent, "AnnAssign", "NamedExpr") && parent.value === node ? parent.target : undefined;
}

/** Whether nothing but the truth of an expression is used. */
export function isCondition(node: Node): boolean {
  const parent = parentOf(node);
  if (parent === undefined) return false;
  if (parent.kind === "BoolOp") return isCondition(parent);
  if (parent.kind === "UnaryOp") return parent.op === "not";
  if (parent.kind === "Comprehension") return parent.ifs.some((test) => test === node);
  return "test" in parent && parent.test === node;
}

/** Whether an expression's truth is tested, even if its value is used too. */
export function isTested(node: Node): boolean {
  const parent = parentOf(node);
  if (is(parent, "GeneratorExp", "ListComp") && parent.elt === node)
    return /^(any|all)$/.test(calledName(parentOf(parent)));
  return (
    isCondition(node) ||
    (calledName(parent) === "bool" && callOf(node) === undefined) ||
    (parent?.kind === "BoolOp" && parent.values.at(-1) !== node)
  );
}

function isFormatCall(node: Node | undefined): boolean {
  return node?.kind === "Call" && calledName(node) === "format" && lastName(receiverOf(node)) !== "self";
}

/** Whether an expression is printed, or made into text. */
export function isDisplayed(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.kind === "Keyword") return isFormatCall(parentOf(parent));
  if (parent?.kind === "Tuple") return isDisplayed(parent);
  if (parent?.kind === "Print") return parent.dest !== node;
  if (parent?.kind === "BinOp") return parent.op === "%" && parent.right === node && parent.left.kind === "Constant";
  if (parent?.kind === "Call")
    return parent.func !== node && (/^(print|str)$/.test(calledName(parent)) || isFormatCall(parent));
  return parent?.kind === "FormattedValue";
}

/** The simple statements after which a body is over. */
export function lastStatementsOf(body: readonly Statement[]): Statement[] {
  const last = body.at(-1);
  if (last === undefined || is(last, "For", "AsyncFor", "While")) return [];
  if (last.kind === "If") return [last.body, last.orelse].flatMap(lastStatementsOf);
  if (last.kind === "Try") {
    const success = last.orelse.length > 0 ? last.orelse : last.body;
    return [success, ...last.handlers.map((handler) => handler.body)].flatMap(lastStatementsOf);
  }
  if (last.kind === "Match") return last.cases.flatMap((each) => lastStatementsOf(each.body));
  return last.kind === "With" ? lastStatementsOf(last.body) : [last];
}

/** The name of the function that a node is in, unless that is a lambda. */
export function functionNameOf(node: Node): string | undefined {
  const owner = functionOf(node);
  return owner === undefined || owner.kind === "Lambda" ? undefined : owner.name;
}
