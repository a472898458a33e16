/** Code that is valid, but can hardly be what was meant. */

import type { Assert, BinOp, Call, Compare, ConstantValue, Expression, Subscript } from "../../../syntax/tree.ts";
import type { Reporter } from "../reporter.ts";

const CONSTANT_TYPES: Readonly<Record<ConstantValue["kind"], string>> = {
  none: "NoneType",
  ellipsis: "ellipsis",
  bool: "bool",
  int: "int",
  float: "float",
  imaginary: "complex",
  str: "str",
  bytes: "bytes",
  long: "long",
  unicode: "unicode",
  tuple: "tuple",
  frozenset: "frozenset",
};

const DISPLAY_TYPES: Readonly<Partial<Record<Expression["kind"], string>>> = {
  Tuple: "tuple",
  List: "list",
  ListComp: "list",
  Dict: "dict",
  DictComp: "dict",
  Set: "set",
  SetComp: "set",
  GeneratorExp: "generator",
  Lambda: "function",
  JoinedStr: "str",
};

const SINGLETON_TYPES = ["NoneType", "ellipsis", "bool"];
const SEQUENCE_TYPES = ["str", "bytes", "tuple", "list"];
const INDEX_TYPES = ["bool", "int"];
/** From the narrowest to the widest. */
const NUMBER_TYPES = [...INDEX_TYPES, "float", "complex"];
const HINT = "perhaps you missed a comma?";

/** The type of an expression that CPython folds into a constant before it looks for these mistakes. */
function constantType(node: Expression): string | undefined {
  switch (node.kind) {
    case "Constant":
      return CONSTANT_TYPES[node.value.kind];
    case "Tuple":
      return node.elts.every(constantType) ? "tuple" : undefined;
    case "UnaryOp": {
      const operand = constantType(node.operand);
      return operand && (node.op === "not" ? "bool" : widerNumber(operand, "int"));
    }
    case "BinOp":
      return foldedType(node);
    default:
      return undefined;
  }
}

function foldedType({ left, op, right }: BinOp): string | undefined {
  const rightType = constantType(right);
  const leftType = rightType && constantType(left);
  if (!leftType || !rightType || op === "@") return undefined;
  if (op === "*" && INDEX_TYPES.includes(leftType) && SEQUENCE_TYPES.includes(rightType)) return rightType;
  if (SEQUENCE_TYPES.includes(leftType)) {
    return (op === "+" && rightType === leftType) || (op === "*" && INDEX_TYPES.includes(rightType))
      ? leftType
      : undefined;
  }
  const wider = widerNumber(leftType, rightType);
  return wider && widerNumber(wider, op === "/" ? "float" : "int");
}

function widerNumber(first: string, second: string): string | undefined {
  const ranks = [NUMBER_TYPES.indexOf(first), NUMBER_TYPES.indexOf(second)];
  return ranks.includes(-1) ? undefined : NUMBER_TYPES[Math.max(...ranks)];
}

function evidentType(node: Expression): string | undefined {
  return DISPLAY_TYPES[node.kind] ?? constantType(node);
}

export function warnOfIdentity(reporter: Reporter, node: Compare): void {
  for (const [index, op] of node.ops.entries()) {
    if (op !== "is" && op !== "is not") continue;
    const operands = [index === 0 ? node.left : node.comparators[index - 1], node.comparators[index]];
    const type = operands.map(constantType).find((each) => each && !SINGLETON_TYPES.includes(each));
    if (!type) continue;
    reporter.warn(`"${op}" with '${type}' literal. Did you mean "${op === "is" ? "==" : "!="}"?`, node);
    return;
  }
}

export function warnOfCall(reporter: Reporter, { func }: Call): void {
  const type = evidentType(func);
  if (type && type !== "function") reporter.warn(`'${type}' object is not callable; ${HINT}`, func);
}

export function warnOfSubscript(reporter: Reporter, { value, slice }: Subscript): void {
  const type = evidentType(value);
  if (!type || type === "dict") return;
  const indexType = evidentType(slice);
  if (!SEQUENCE_TYPES.includes(type)) {
    reporter.warn(`'${type}' object is not subscriptable; ${HINT}`, value);
  } else if (indexType && !INDEX_TYPES.includes(indexType)) {
    reporter.warn(`${type} indices must be integers or slices, not ${indexType}; ${HINT}`, value);
  }
}

export function warnOfAssert(reporter: Reporter, node: Assert): void {
  if (node.test.kind === "Tuple" && node.test.elts.length > 0) {
    reporter.warn("assertion is always true, perhaps remove parentheses?", node);
  }
}
