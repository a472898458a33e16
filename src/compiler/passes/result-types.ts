/** What each operation gives, for what its operands can be. */
import type { BinaryOperator } from "../../syntax/tree.ts";
import type { Action, Literal } from "../ir.ts";
import {
  ANY,
  BIG_INT,
  BOOL,
  FLOAT,
  INT,
  isOnly,
  LIST,
  LONG,
  NONE_TYPE,
  OTHER,
  SMALL_INT,
  STR,
  TUPLE,
  type TypeSet,
  UNBOUND,
} from "../type-set.ts";

const NUMBER = INT | BOOL | FLOAT;

const LITERAL_TYPES: Partial<Record<Literal["kind"], TypeSet>> = {
  none: NONE_TYPE,
  bool: BOOL,
  float: FLOAT,
  str: STR,
  tuple: TUPLE,
  long: LONG,
  absent: UNBOUND,
};

export function literalType(literal: Literal): TypeSet {
  if (literal.kind === "int") return typeof literal.value === "number" ? SMALL_INT : BIG_INT;
  return LITERAL_TYPES[literal.kind] ?? OTHER;
}

function integerResult(operator: BinaryOperator, left: TypeSet, right: TypeSet): TypeSet {
  if (operator === "/") return FLOAT;
  if (operator === "**") return INT | FLOAT;
  if (operator === "%" && isOnly(right, SMALL_INT)) return SMALL_INT;
  if ((operator === ">>" || operator === "//" || operator === "classic /") && isOnly(left | right, SMALL_INT))
    return SMALL_INT;
  return "&|^".includes(operator) && (left & right & BOOL) !== 0 ? INT | BOOL : INT;
}

function binaryResult(operator: BinaryOperator, left: TypeSet, right: TypeSet): TypeSet {
  if (isOnly(left | right, INT | BOOL)) return integerResult(operator, left, right);
  if (isOnly(left | right, NUMBER) && operator !== "**") {
    if (isOnly(left, FLOAT) || isOnly(right, FLOAT)) return FLOAT;
    return FLOAT | integerResult(operator, left, right);
  }
  for (const sequence of [STR, LIST, TUPLE]) {
    if (!isOnly(left, sequence)) continue;
    if ((operator === "+" && isOnly(right, sequence)) || (operator === "*" && isOnly(right, INT))) return sequence;
  }
  return ANY;
}

export type ResultType = typeof resultType;

/** The type of the operation's result number `index`. */
export function resultType(action: Action, operands: readonly TypeSet[], index: number): TypeSet {
  const [first, second] = operands;
  switch (action.kind) {
    case "move":
      return first;
    case "checkBound":
      return first & ~UNBOUND;
    case "support":
      return action.result ?? ANY | UNBOUND;
    case "binary":
      return binaryResult(action.operator, first, second);
    case "reducedProduct":
      return action.operator === "%" ? SMALL_INT : INT;
    case "unary":
      if (isOnly(first, FLOAT)) return FLOAT;
      return isOnly(first, INT) ? INT : ANY;
    case "compare":
      return action.asTruth || isOnly(first | second, NUMBER | STR | NONE_TYPE) ? BOOL : ANY;
    case "truth":
    case "not":
    case "is":
    case "same":
    case "contains":
    case "areSmallInts":
    case "gather":
    case "offersPairs":
      return BOOL;
    case "list":
      return LIST;
    case "tuple":
      return TUPLE;
    case "concatenate":
      return STR;
    case "function":
      return OTHER;
    case "words":
    case "loadCell":
    case "enterHandler":
    case "startCount":
      return ANY | UNBOUND;
    case "loadMethod":
      return index === 0 ? ANY : ANY | UNBOUND;
    default:
      return ANY;
  }
}
