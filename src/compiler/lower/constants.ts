/** Constant folding. Besides saving time it decides, as in CPython, which set displays are built from a frozenset. */
import type { BinaryOperator, Expression, UnaryOperator } from "../../syntax/tree.ts";
import type { Literal } from "../ir.ts";
import type { Compilation } from "./context.ts";

const MAX_FOLDED_BITS = 128n;

function integerLiteral(value: bigint): Literal {
  return { kind: "int", value: Number.isSafeInteger(Number(value)) ? Number(value) : value };
}

function bitLength(value: bigint): bigint {
  return BigInt((value < 0n ? -value : value).toString(2).length);
}

function foldIntegers(operator: BinaryOperator, left: bigint, right: bigint): bigint | undefined {
  const isPlainDivision = left >= 0n && right > 0n;
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return bitLength(left) + bitLength(right) <= MAX_FOLDED_BITS ? left * right : undefined;
    case "**":
      return right >= 0n && bitLength(left) * right <= MAX_FOLDED_BITS ? left ** right : undefined;
    case "<<":
      return right >= 0n && bitLength(left) + right <= MAX_FOLDED_BITS ? left << right : undefined;
    case "//":
    case "classic /":
      return isPlainDivision ? left / right : undefined;
    case "%":
      return isPlainDivision ? left % right : undefined;
    case "|":
      return left | right;
    case "&":
      return left & right;
    default:
      return undefined;
  }
}

function exactNumber(literal: Literal): number | undefined {
  return (literal.kind === "int" || literal.kind === "float") && typeof literal.value === "number"
    ? literal.value
    : undefined;
}

function foldBinary(operator: BinaryOperator, left: Literal, right: Literal): Literal | undefined {
  if (left.kind === "int" && right.kind === "int" && operator !== "/") {
    const value = foldIntegers(operator, BigInt(left.value), BigInt(right.value));
    return value === undefined ? undefined : integerLiteral(value);
  }
  const [a, b] = [exactNumber(left), exactNumber(right)];
  if (a === undefined || b === undefined) return undefined;
  const results: Partial<Record<BinaryOperator, number>> = { "+": a + b, "-": a - b, "*": a * b, "/": a / b };
  const value = results[operator === "classic /" ? "/" : operator];
  return value !== undefined && Number.isFinite(value) ? { kind: "float", value } : undefined;
}

function foldUnary(operator: UnaryOperator, operand: Literal): Literal | undefined {
  if (operand.kind === "float" && operator === "-") return { kind: "float", value: -operand.value };
  if (operand.kind !== "int" || operator === "not" || operator === "`") return undefined;
  const value = BigInt(operand.value);
  return integerLiteral(operator === "-" ? -value : operator === "~" ? ~value : value);
}

/** The values of the expressions, if all are constant. */
export function foldAll(compilation: Compilation, nodes: readonly Expression[]): Literal[] | undefined {
  const items: Literal[] = [];
  for (const node of nodes) {
    const item = fold(compilation, node);
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}

function foldCompound(compilation: Compilation, node: Expression): Literal | undefined {
  if (node.kind === "Tuple") {
    const items = foldAll(compilation, node.elts);
    return items && { kind: "tuple", items };
  }
  if (node.kind === "UnaryOp") {
    const operand = fold(compilation, node.operand);
    const result = operand && foldUnary(node.op, operand);
    return result && compilation.rules.folded(result, [operand]);
  }
  if (node.kind !== "BinOp") return undefined;
  const right = fold(compilation, node.right);
  const left = right && fold(compilation, node.left);
  const result = left && foldBinary(node.op, left, right);
  return result && compilation.rules.folded(result, [left, right]);
}

/** The value of an expression, if it is known without running it. */
export function fold(compilation: Compilation, node: Expression): Literal | undefined {
  if (node.kind === "Constant") return node.value;
  if (node.kind === "Name")
    return node.id === "__debug__" ? { kind: "bool", value: compilation.optimize === 0 } : undefined;
  if (node.kind !== "Tuple" && node.kind !== "UnaryOp" && node.kind !== "BinOp") return undefined;
  if (!compilation.folded.has(node)) compilation.folded.set(node, foldCompound(compilation, node));
  return compilation.folded.get(node);
}

/** A list or set that is only iterated or searched can be an immutable constant. */
export function foldReadOnly(compilation: Compilation, node: Expression): Literal | undefined {
  if (node.kind !== "List" && node.kind !== "Set") return undefined;
  const items = foldAll(compilation, node.elts);
  return items && compilation.rules.folded({ kind: node.kind === "List" ? "tuple" : "frozenset", items }, items);
}
