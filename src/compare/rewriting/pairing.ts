/** Finds, for each node of 3.13's tree, the node of 2.7's that it stands for. What a rewrite added has none. */
import type { Expression, Node } from "../../syntax/tree.ts";
import { isPackedName } from "./names.ts";

type Counterparts = readonly [original: Node | undefined, rewritten: Node | undefined];

function isNode(field: unknown): field is Node {
  return typeof field === "object" && field !== null && "endColumn" in field;
}

function nodesIn(field: unknown): (Node | undefined)[] {
  return [field].flat().map((item) => (isNode(item) ? item : undefined));
}

function isPacked(node: Node): boolean {
  return node.kind === "Attribute" ? isPacked(node.value) : node.kind === "Name" && isPackedName(node.id);
}

/** The arguments of a chain of calls, in the order in which they are written. */
function chainedArguments(node: Expression): Expression[] {
  const found: Expression[][] = [];
  for (let link = node; link.kind === "Call" || link.kind === "Attribute"; ) {
    if (link.kind === "Call") found.push(link.args);
    link = link.kind === "Call" ? link.func : link.value;
  }
  return found.reverse().flat();
}

function zip(originals: readonly (Node | undefined)[], rewritten: readonly (Node | undefined)[]): Counterparts[] {
  return originals.map((original, index) => [original, rewritten[index]]);
}

function inPrint(original: Extract<Node, { kind: "Print" }>, value: Expression): Counterparts[] {
  if (value.kind !== "Call") return [];
  if (value.func.kind !== "Name") return zip([original.dest, ...original.values], chainedArguments(value));
  const [only] = original.values;
  return zip(only?.kind === "Tuple" && value.args[0]?.kind !== "Tuple" ? only.elts : original.values, value.args);
}

/** The pairs of children, where a rewrite has changed the shape of a node. */
function reshaped(original: Node, node: Node): Counterparts[] | undefined {
  if (original.kind === "Print") return node.kind === "Expr" ? inPrint(original, node.value) : [];
  if (original.kind === "Exec" && node.kind === "Expr")
    return zip([original.body, original.globals, original.locals], chainedArguments(node.value));
  if (original.kind === "UnaryOp" && node.kind === "Call") return zip([original.operand], node.args);
  if (original.kind === "Raise" && original.inst && node.kind === "Raise" && node.exc)
    return zip([original.exc, original.inst, original.tback], chainedArguments(node.exc));
  if (original.kind === "Lambda" && node.kind === "Lambda" && original.args.args.some(({ target }) => target)) {
    const inner = node.body.kind === "Call" && node.body.func.kind === "Lambda" ? node.body.func.body : undefined;
    return zip([original.args, original.body], [node.args, inner]);
  }
  return original.kind === node.kind ? undefined : [];
}

function fieldByField(original: Node, node: Node): Counterparts[] {
  const fields = new Map(Object.entries(node));
  return Object.entries(original).flatMap(([name, field]) => {
    const children = nodesIn(fields.get(name)).filter((child) => child?.kind !== "Assign" || !isPacked(child.value));
    return zip(nodesIn(field), children);
  });
}

export function pairTrees(originalRoot: Node, root: Node): Map<Node, Node> {
  const originals = new Map<Node, Node>();
  const pairs: Counterparts[] = [[originalRoot, root]];
  for (const [original, node] of pairs) {
    if (original === undefined || node === undefined) continue;
    originals.set(node, original);
    for (const pair of reshaped(original, node) ?? fieldByField(original, node)) pairs.push(pair);
  }
  return originals;
}
