/** From the objects of `ast` to the engine's patterns. */
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { ConstantValue, Expression, Pattern } from "../../syntax/tree.ts";
import { constantOfValue } from "./constants.ts";
import { type Readers, readVariant } from "./fields.ts";
import { loaded, readName } from "./read-expressions.ts";

type Kinds = readonly ConstantValue["kind"][];

const REAL: Kinds = ["int", "float"];
const NUMBER: Kinds = [...REAL, "imaginary"];

function isConstant(node: Expression, kinds: Kinds): boolean {
  return node.kind === "Constant" && kinds.includes(node.value.kind);
}

function isNegated(node: Expression, kinds: Kinds): boolean {
  return node.kind === "UnaryOp" && node.op === "-" && isConstant(node.operand, kinds);
}

function isComplexLiteral(node: Expression): boolean {
  if (node.kind !== "BinOp" || (node.op !== "+" && node.op !== "-")) return false;
  return (isConstant(node.left, REAL) || isNegated(node.left, REAL)) && isConstant(node.right, ["imaginary"]);
}

function checkedValue(node: Expression): Expression {
  if (node.kind === "Constant") {
    if (isConstant(node, [...NUMBER, "str", "bytes"])) return node;
    throw valueError("unexpected constant inside of a literal pattern");
  }
  // An f-string is left to the compiler, which reports it as a SyntaxError.
  if (node.kind === "Attribute" || node.kind === "JoinedStr" || isNegated(node, NUMBER) || isComplexLiteral(node)) {
    return node;
  }
  throw valueError("patterns may only match literals and attribute lookups");
}

function readKey(node: Value): Expression {
  const key = loaded(node);
  return isConstant(key, ["none", "bool"]) ? key : checkedValue(key);
}

function readCapture(value: Value): string {
  const name = readName(value);
  if (name === "_") throw valueError("can't capture name '_' in patterns");
  return name;
}

function readItem(node: Value): Pattern {
  return readVariant(node, "pattern", PATTERNS);
}

export function readPattern(node: Value): Pattern {
  const pattern = readItem(node);
  if (pattern.kind === "MatchStar") throw valueError("can't use MatchStar here");
  return pattern;
}

const PATTERNS: Readers<Pattern> = {
  MatchValue: (fields) => ({ kind: "MatchValue", value: checkedValue(fields.one("value", loaded)), ...fields.span }),
  MatchSingleton(fields) {
    const value = fields.raw("value");
    if (value !== None && typeof value !== "boolean") {
      throw valueError("MatchSingleton can only contain None, True and False");
    }
    return { kind: "MatchSingleton", value: constantOfValue(value), ...fields.span };
  },
  MatchSequence: (fields) => ({ kind: "MatchSequence", patterns: fields.list("patterns", readItem), ...fields.span }),
  MatchMapping(fields) {
    const [keys, patterns] = [fields.list("keys", readKey), fields.list("patterns", readPattern)];
    if (keys.length !== patterns.length)
      throw valueError("MatchMapping doesn't have the same number of keys as patterns");
    return { kind: "MatchMapping", keys, patterns, rest: fields.optional("rest", readCapture), ...fields.span };
  },
  MatchClass(fields) {
    const cls = fields.one("cls", loaded);
    const [kwdAttrs, kwdPatterns] = [fields.list("kwd_attrs", readName), fields.list("kwd_patterns", readPattern)];
    if (kwdAttrs.length !== kwdPatterns.length) {
      throw valueError("MatchClass doesn't have the same number of keyword attributes as patterns");
    }
    let head = cls;
    while (head.kind === "Attribute") head = head.value;
    if (head.kind !== "Name") throw valueError("MatchClass cls field can only contain Name or Attribute nodes.");
    const patterns = fields.list("patterns", readPattern);
    return { kind: "MatchClass", cls, patterns, kwdAttrs, kwdPatterns, ...fields.span };
  },
  MatchStar: (fields) => ({ kind: "MatchStar", name: fields.optional("name", readCapture), ...fields.span }),
  MatchAs(fields) {
    const [pattern, name] = [fields.optional("pattern", readPattern), fields.optional("name", readCapture)];
    if (pattern && name === undefined) throw valueError("MatchAs must specify a target name if a pattern is given");
    return { kind: "MatchAs", pattern, name, ...fields.span };
  },
  MatchOr(fields) {
    const patterns = fields.list("patterns", readPattern);
    if (patterns.length < 2) throw valueError("MatchOr requires at least 2 patterns");
    return { kind: "MatchOr", patterns, ...fields.span };
  },
};
