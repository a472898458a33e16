/** An expression back to text, as `from __future__ import annotations` stores it. */

import { constantRepr, stringRepr } from "./constant-repr.ts";
import type {
  Arg,
  Arguments,
  BinaryOperator,
  Call,
  Comprehension,
  ConstantValue,
  Expression,
  FormattedValue,
  JoinedStr,
} from "./tree.ts";

const TUPLE = 0;
const TEST = 1;
const OR = 2;
const AND = 3;
const NOT = 4;
const COMPARISON = 5;
const BITWISE_OR = 6;
const SIGN = 12;
const POWER = 13;
const AWAIT = 14;
const ATOM = 15;

const BINARY_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  "|": BITWISE_OR,
  "^": 7,
  "&": 8,
  "<<": 9,
  ">>": 9,
  "+": 10,
  "-": 10,
  "*": 11,
  "@": 11,
  "/": 11,
  "classic /": 11,
  "%": 11,
  "//": 11,
  "**": POWER,
};

export function unparse(node: Expression): string {
  return write(node, TEST);
}

/** Writes a node for a place that needs at least the given precedence. */
function write(node: Expression, needed: number): string {
  const own = precedenceOf(node);
  return own < needed ? `(${writeBare(node, own)})` : writeBare(node, own);
}

function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case "Tuple":
      return node.elts.length === 0 ? ATOM : TUPLE;
    case "NamedExpr":
      return TUPLE;
    case "Lambda":
    case "IfExp":
      return TEST;
    case "BoolOp":
      return node.op === "or" ? OR : AND;
    case "UnaryOp":
      return node.op === "not" ? NOT : SIGN;
    case "Compare":
      return COMPARISON;
    case "BinOp":
      return BINARY_PRECEDENCE[node.op];
    case "Await":
      return AWAIT;
    default:
      return ATOM;
  }
}

function writeBare(node: Expression, own: number): string {
  switch (node.kind) {
    case "Name":
      return node.id;
    case "Constant":
      return writeConstant(node.value);
    case "JoinedStr":
      return `f${stringRepr(writePieces(node))}`;
    case "FormattedValue":
      return writeField(node);
    case "BoolOp":
      return node.values.map((value) => write(value, own + 1)).join(` ${node.op} `);
    case "NamedExpr":
      return `${node.target.id} := ${write(node.value, ATOM)}`;
    case "BinOp": {
      const [left, right] = node.op === "**" ? [own + 1, own] : [own, own + 1];
      return `${write(node.left, left)} ${node.op} ${write(node.right, right)}`;
    }
    case "UnaryOp":
      return (node.op === "not" ? "not " : node.op) + write(node.operand, own);
    case "Compare":
      return (
        write(node.left, own + 1) +
        node.comparators.map((right, i) => ` ${node.ops[i]} ${write(right, own + 1)}`).join("")
      );
    case "Lambda":
      return `lambda${writeParameters(node.args)}: ${unparse(node.body)}`;
    case "IfExp":
      return `${write(node.body, OR)} if ${write(node.test, OR)} else ${unparse(node.orelse)}`;
    case "Tuple":
      return node.elts.length === 0 ? "()" : writeAll(node.elts) + (node.elts.length === 1 ? "," : "");
    case "List":
      return `[${writeAll(node.elts)}]`;
    case "Set":
      return `{${writeAll(node.elts)}}`;
    case "Dict":
      return `{${node.values.map((value, i) => writeEntry(node.keys[i], value)).join(", ")}}`;
    case "ListComp":
      return `[${unparse(node.elt)}${writeClauses(node.generators)}]`;
    case "SetComp":
      return `{${unparse(node.elt)}${writeClauses(node.generators)}}`;
    case "DictComp":
      return `{${writeEntry(node.key, node.value)}${writeClauses(node.generators)}}`;
    case "GeneratorExp":
      return `(${unparse(node.elt)}${writeClauses(node.generators)})`;
    case "Await":
      return `await ${write(node.value, ATOM)}`;
    case "Yield":
      return node.value ? `(yield ${unparse(node.value)})` : "(yield)";
    case "YieldFrom":
      return `(yield from ${unparse(node.value)})`;
    case "Call":
      return write(node.func, ATOM) + writeArguments(node);
    case "Attribute": {
      // The dot would otherwise become part of the number.
      const isInteger = node.value.kind === "Constant" && node.value.value.kind === "int";
      return `${write(node.value, ATOM)}${isInteger ? " ." : "."}${node.attr}`;
    }
    case "Subscript":
      return `${write(node.value, ATOM)}[${write(node.slice, TUPLE)}]`;
    case "Starred":
      return `*${write(node.value, BITWISE_OR)}`;
    case "Slice": {
      const parts = node.step ? [node.lower, node.upper, node.step] : [node.lower, node.upper];
      return parts.map((part) => (part ? unparse(part) : "")).join(":");
    }
  }
}

function writeAll(nodes: readonly Expression[]): string {
  return nodes.map(unparse).join(", ");
}

function writeConstant(constant: ConstantValue): string {
  const text = constantRepr(constant);
  if (constant.kind === "str") return (constant.prefix ?? "") + text;
  return constant.kind === "bytes" ? text : text.replace("inf", "1e309");
}

function writeEntry(key: Expression | undefined, value: Expression): string {
  return key ? `${unparse(key)}: ${unparse(value)}` : `**${write(value, BITWISE_OR)}`;
}

function writeClauses(clauses: readonly Comprehension[]): string {
  let text = "";
  for (const { isAsync, target, iter, ifs } of clauses) {
    text += `${isAsync ? " async" : ""} for ${write(target, TUPLE)} in ${write(iter, OR)}`;
    for (const test of ifs) text += ` if ${write(test, OR)}`;
  }
  return text;
}

function writeArguments({ args, keywords }: Call): string {
  if (args.length === 1 && keywords.length === 0 && args[0].kind === "GeneratorExp") return unparse(args[0]);
  const named = keywords.map(({ arg, value }) => (arg === undefined ? "**" : `${arg}=`) + unparse(value));
  return `(${args.map(unparse).concat(named).join(", ")})`;
}

function writeParameters({ posonlyargs, args, vararg, kwonlyargs, kwDefaults, kwarg, defaults }: Arguments): string {
  const withDefault = ({ arg }: Arg, value: Expression | undefined): string =>
    value ? `${arg}=${unparse(value)}` : arg;
  const positional = posonlyargs.concat(args);
  const parts = positional.map((parameter, i) =>
    withDefault(parameter, defaults[i - positional.length + defaults.length]),
  );
  if (posonlyargs.length > 0) parts.splice(posonlyargs.length, 0, "/");
  if (vararg || kwonlyargs.length > 0) parts.push(`*${vararg?.arg ?? ""}`);
  for (const [i, parameter] of kwonlyargs.entries()) parts.push(withDefault(parameter, kwDefaults[i]));
  if (kwarg) parts.push(`**${kwarg.arg}`);
  return (positional.length > 0 ? " " : "") + parts.join(", ");
}

function writePieces({ values }: JoinedStr): string {
  let text = "";
  for (const piece of values) {
    if (piece.kind === "FormattedValue") text += writeField(piece);
    else if (piece.value.kind === "str") text += piece.value.value.replace(/[{}]/g, "$&$&");
  }
  return text;
}

function writeField({ value, conversion, formatSpec }: FormattedValue): string {
  const text = write(value, OR);
  const suffix = (conversion ? `!${conversion}` : "") + (formatSpec ? `:${writePieces(formatSpec)}` : "");
  return `{${text.startsWith("{") ? " " : ""}${text}${suffix}}`;
}
