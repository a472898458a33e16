/** Folds the constants of a tree, as `ast.parse(optimize=1)` shows them. The compiler folds on its own. */
import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { setOwn } from "../../runtime/attributes/storage.ts";
import { isTrue, lengthOf } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { BINARY_OPERATORS, binaryOperation, unaryOperation } from "../../runtime/operators/binary.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { intValue, None, PyBytes, PyList, PyTuple, tupleOf, typeOf } from "../../runtime/values.ts";
import { frozenSetOf } from "../../types/set/set.ts";
import { nodeClasses } from "./classes.ts";
import { variantOf } from "./fields.ts";
import * as grammar from "./grammar.ts";
import { PyNode } from "./node.ts";

const MOST_BITS = 128;
const MOST_ITEMS = 256;
const MOST_CHARACTERS = 4096;
const OPPOSITES: Readonly<Record<string, string>> = { Is: "IsNot", IsNot: "Is", In: "NotIn", NotIn: "In" };

const kindOf = (node: Value): string => typeOf(node).name;

function itemsOf(node: Value, field: string): Value[] {
  const list = getAttribute(node, field);
  return list instanceof PyList ? list.items : [];
}

function constantIn(node: Value): Value | undefined {
  return kindOf(node) === "Constant" ? getAttribute(node, "value") : undefined;
}

function constantItems(node: Value): Value[] | undefined {
  const values = itemsOf(node, "elts").map(constantIn);
  return values.every((value) => value !== undefined) ? values : undefined;
}

function replacing(original: Value, kind: string, fields: Record<string, Value>): PyNode {
  const made = nodeClasses().filledNode(kind, fields);
  for (const name of grammar.PLACE_ATTRIBUTES) setOwn(made, name, getAttribute(original, name));
  return made;
}

/** An operation that raises is left for when the program runs. */
function folded(node: Value, compute: () => Value | undefined): Value {
  const value = attempt(compute, ExceptionType);
  return value === undefined ? node : replacing(node, "Constant", { value, kind: None });
}

function bitsOf(value: Value): number {
  const integer = intValue(value) ?? 0;
  return integer === 0 ? 0 : BigInt(integer).toString(2).replace("-", "").length;
}

function isTooLongRepeated(sequence: Value, count: Value): boolean {
  const isText = typeof sequence === "string" || sequence instanceof PyBytes;
  if (!isText && !(sequence instanceof PyTuple)) return false;
  const length = lengthOf(sequence) * Number(intValue(count) ?? 0);
  return length < 0 || length > (isText ? MOST_CHARACTERS : MOST_ITEMS);
}

function isWorthFolding(symbol: string, left: Value, right: Value): boolean {
  const count = Number(intValue(right) ?? 0);
  if (symbol === "%") return !(left instanceof PyBytes);
  if (symbol === "**") return bitsOf(left) * count <= MOST_BITS;
  if (symbol === "<<") return left === 0 || bitsOf(left) + count <= MOST_BITS;
  if (symbol !== "*") return true;
  return (
    bitsOf(left) + bitsOf(right) <= MOST_BITS && !isTooLongRepeated(left, right) && !isTooLongRepeated(right, left)
  );
}

/** `"%s, %5r" % (a, b)` as the f-string that means the same, if it has no other kind of field. */
function asJoinedText(node: PyNode, template: string): PyNode | undefined {
  const tuple = getAttribute(node, "right");
  const operands = kindOf(tuple) === "Tuple" ? itemsOf(tuple, "elts") : [];
  const pieces = [...template.matchAll(/((?:[^%]|%%)+)|%([-+ #0]*)(\d{0,3})(?:\.(\d{0,3}))?([sra])/gy)];
  const isWhole = pieces.map(([text]) => text).join("") === template;
  const fields = pieces.filter(([, literal]) => literal === undefined);
  if (!isWhole || operands.length === 0 || fields.length !== operands.length) return undefined;
  if (operands.some((operand) => kindOf(operand) === "Starred")) return undefined;
  const constant = (value: string): PyNode => replacing(node, "Constant", { value, kind: None });
  const values = pieces.map((piece) => {
    const [, literal, flags, width, precision, conversion] = piece;
    if (literal !== undefined) return constant(literal.replaceAll("%%", "%"));
    const value = operands[fields.indexOf(piece)];
    const spec =
      (width && !flags.includes("-") ? ">" : "") + width + (precision === undefined ? "" : `.${Number(precision)}`);
    return replacing(value, "FormattedValue", {
      value,
      conversion: conversion.charCodeAt(0),
      format_spec: spec ? constant(spec) : None,
    });
  });
  return replacing(node, "JoinedStr", { values: new PyList(values) });
}

function foldBinary(node: PyNode): Value {
  const [left, right] = ["left", "right"].map((side) => constantIn(getAttribute(node, side)));
  const [, symbol] = variantOf(getAttribute(node, "op"), "operator", grammar.BINARY_OPERATORS);
  const operator = BINARY_OPERATORS.find((candidate) => candidate.symbol === symbol);
  if (symbol === "%" && typeof left === "string") return asJoinedText(node, left) ?? node;
  if (left === undefined || right === undefined || !operator || !isWorthFolding(symbol, left, right)) return node;
  return folded(node, () => binaryOperation(operator, left, right));
}

function foldUnary(node: PyNode): Value {
  const operand = getAttribute(node, "operand");
  const value = constantIn(operand);
  const [, symbol] = variantOf(getAttribute(node, "op"), "unaryop", grammar.UNARY_OPERATORS);
  if (value !== undefined)
    return folded(node, () => (symbol === "not" ? !isTrue(value) : unaryOperation(`unary ${symbol}`, value)));
  const comparisons = symbol === "not" && kindOf(operand) === "Compare" ? itemsOf(operand, "ops") : [];
  const opposite = comparisons.length === 1 ? OPPOSITES[kindOf(comparisons[0])] : undefined;
  if (opposite === undefined) return node;
  const [left, comparators] = [getAttribute(operand, "left"), getAttribute(operand, "comparators")];
  return replacing(node, "Compare", { left, ops: new PyList([nodeClasses().sharedNode(opposite)]), comparators });
}

/** A display that is only iterated or searched need not be mutable. */
function frozen(node: Value): Value {
  const kind = kindOf(node);
  if (kind !== "List" && kind !== "Set") return node;
  const values = constantItems(node);
  if (values !== undefined) return folded(node, () => (kind === "Set" ? frozenSetOf(values) : tupleOf(values)));
  if (kind === "Set" || itemsOf(node, "elts").some((item) => kindOf(item) === "Starred")) return node;
  return replacing(node, "Tuple", { elts: getAttribute(node, "elts"), ctx: getAttribute(node, "ctx") });
}

function foldNode(node: PyNode, isDebugging: boolean): Value {
  const isLoaded = kindOf(findAttribute(node, "ctx") ?? None) === "Load";
  switch (kindOf(node)) {
    case "BinOp":
      return foldBinary(node);
    case "UnaryOp":
      return foldUnary(node);
    case "Name":
      return isLoaded && getAttribute(node, "id") === "__debug__" ? folded(node, () => isDebugging) : node;
    case "Tuple": {
      const values = isLoaded ? constantItems(node) : undefined;
      return folded(node, () => values && tupleOf(values));
    }
    case "Subscript": {
      const [container, key] = ["value", "slice"].map((name) => constantIn(getAttribute(node, name)));
      return isLoaded && container !== undefined && key !== undefined
        ? folded(node, () => getItem(container, key))
        : node;
    }
    case "For":
    case "comprehension":
      setOwn(node, "iter", frozen(getAttribute(node, "iter")));
      return node;
    case "Compare": {
      const [operands, last] = [itemsOf(node, "comparators"), itemsOf(node, "ops").length - 1];
      if (kindOf(itemsOf(node, "ops")[last]).endsWith("In")) operands[last] = frozen(operands[last]);
      return node;
    }
    default:
      return node;
  }
}

/** Changes a tree that `TreeWriter` has just made. */
export function optimized(content: Value, isDebugging: boolean): Value {
  if (content instanceof PyList) return new PyList(content.items.map((item) => optimized(item, isDebugging)));
  if (!(content instanceof PyNode)) return content;
  for (const { name } of nodeClasses().get(kindOf(content)).fields) {
    setOwn(content, name, optimized(getAttribute(content, name), isDebugging));
  }
  return foldNode(content, isDebugging);
}
