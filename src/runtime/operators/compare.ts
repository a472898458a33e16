/** Rich comparison. */
import { codePointAt, unitsAt } from "../../text/code-points.ts";
import { isTrue } from "../conversions.ts";
import { typeError } from "../exceptions/errors.ts";
import type { OperatorSlot, Value } from "../object.ts";
import { specialMethod } from "../special.ts";
import { strings } from "../strings.ts";
import type { PyType } from "../type.ts";
import { NotImplemented, PyTuple, TupleType, typeName, typeOf } from "../values.ts";

export interface Comparison {
  readonly symbol: "<" | "<=" | "==" | "!=" | ">" | ">=";
  readonly method: string;
  readonly reflected: string;
  readonly slot: `op$${string}`;
  /** Whether the comparison holds, given a negative, zero or positive order. For NaN only `!=` holds. */
  holds(order: number): boolean;
}

function comparison(
  symbol: Comparison["symbol"],
  name: string,
  mirror: string,
  holds: Comparison["holds"],
): Comparison {
  return { symbol, method: `__${name}__`, reflected: `__${mirror}__`, slot: `op$${name}`, holds };
}

export const LESS = comparison("<", "lt", "gt", (order) => order < 0);
export const LESS_EQUAL = comparison("<=", "le", "ge", (order) => order <= 0);
export const EQUAL = comparison("==", "eq", "eq", (order) => order === 0);
export const NOT_EQUAL = comparison("!=", "ne", "ne", (order) => order !== 0);
export const GREATER = comparison(">", "gt", "lt", (order) => order > 0);
export const GREATER_EQUAL = comparison(">=", "ge", "le", (order) => order >= 0);
export const COMPARISONS: readonly Comparison[] = [LESS, LESS_EQUAL, EQUAL, NOT_EQUAL, GREATER, GREATER_EQUAL];

export function ask(method: string, self: Value, other: Value): Value {
  const result = specialMethod(typeOf(self), method)?.call(self, other);
  comparing.overhear?.(method, self, other, result);
  return result ?? NotImplemented;
}

/** How a dialect compares two values when no shortcut applies. */
export const comparing: {
  protocol: typeof askEachSide;
  /** Makes a type's slot for an operator, in a dialect that has another protocol. */
  makeSlot?: (type: PyType, operator: Comparison) => OperatorSlot;
  /** Set while `explain` shows a comparison. `result` is undefined if the type has no such method. */
  overhear?: (method: string, self: Value, other: Value, result: Value | undefined) => void;
} = { protocol: askEachSide };

/** The whole protocol, with no shortcut. */
export function richCompare(operator: Comparison, left: Value, right: Value): Value {
  return comparing.protocol(operator, left, right);
}

/** A subclass on the right is asked first, and each side at most once. */
function askEachSide(operator: Comparison, left: Value, right: Value): Value {
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  if (leftType === rightType || !rightType.isSubtypeOf(leftType)) {
    const result = ask(operator.method, left, right);
    return result === NotImplemented ? compareReflected(operator, left, right) : result;
  }
  const first = ask(operator.reflected, right, left);
  const result = first === NotImplemented ? ask(operator.method, left, right) : first;
  return result === NotImplemented ? compareByDefault(operator, left, right) : result;
}

/** The rest of the protocol, once the left operand has declined. */
export function compareReflected(operator: Comparison, left: Value, right: Value): Value {
  const result = ask(operator.reflected, right, left);
  return result === NotImplemented ? compareByDefault(operator, left, right) : result;
}

/** What happens when neither operand has an answer. */
function compareByDefault(operator: Comparison, left: Value, right: Value): Value {
  if (operator === EQUAL) return left === right;
  if (operator === NOT_EQUAL) return left !== right;
  throw typeError(
    `'${operator.symbol}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`,
  );
}

/** The value of `left OP right`. */
export function compare(operator: Comparison, left: Value, right: Value): Value {
  if (typeof left === "object") return left[operator.slot](right);
  if (typeof left === "string") {
    if (typeof right === "string") return operator.holds(orderText(left, right));
  } else if (typeof right !== "string" && typeof right !== "object") {
    return operator.holds(left < right ? -1 : left > right ? 1 : 0);
  }
  return richCompare(operator, left, right);
}

/** Orders two strings by code point: negative, zero or positive. */
export function orderText(left: string, right: string): number {
  if (left === right) return 0;
  if (strings.allNarrow) return left < right ? -1 : 1;
  const shared = Math.min(left.length, right.length);
  let offset = 0;
  while (offset < shared && codePointAt(left, offset) === codePointAt(right, offset)) offset += unitsAt(left, offset);
  return offset >= shared ? left.length - right.length : codePointAt(left, offset) - codePointAt(right, offset);
}

/** The truth of `left == right`. */
export function isEqual(left: Value, right: Value): boolean {
  if (typeof left !== "object" && typeof left === typeof right) return left === right;
  const result = typeof left === "object" ? left.op$eq(right) : compare(EQUAL, left, right);
  return typeof result === "boolean" ? result : isTrue(result);
}

/** `isEqual` for keys whose hashes agree, which are very often tuples of the same integers and strings. */
export function isEqualKey(left: Value, right: Value): boolean {
  if (!(left instanceof PyTuple && right instanceof PyTuple)) return isEqual(left, right);
  const arePlain = left.type === TupleType && right.type === TupleType && left.items.length === right.items.length;
  if (!arePlain) return isEqual(left, right);
  for (let i = 0; i < left.items.length; i++) if (left.items[i] !== right.items[i]) return isEqual(left, right);
  return true;
}

/** How containers compare items: identity first, so a NaN is found. */
export function sameOrEqual(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  return left === right || isEqual(left, right);
}

/** The truth of `left < right`. */
export function isLess(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  const result = typeof left === "object" ? left.op$lt(right) : compare(LESS, left, right);
  return typeof result === "boolean" ? result : isTrue(result);
}
