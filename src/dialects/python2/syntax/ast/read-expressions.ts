/** From the objects of 2.7's `ast` to the engine's expressions. Like CPython 2.7, it does not look at `ctx`. */

import { constantOfValue } from "../../../../modules/ast/constants.ts";
import {
  type Fields,
  fieldsOf,
  type Read,
  type Readers,
  readIdentifier,
  readSymbol,
  readVariant,
  variantOf,
} from "../../../../modules/ast/fields.ts";
import { BOOLEAN_OPERATORS, COMPARISONS, UNARY_OPERATORS } from "../../../../modules/ast/grammar.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { intValue, PyFloat } from "../../../../runtime/values.ts";
import type * as Tree from "../../../../syntax/tree.ts";
import { PyComplex } from "../../../../types/complex/complex.ts";
import { isLong } from "../../numbers/long.ts";
import { isUnicode, UnicodeType } from "../../text/unicode.ts";
import { DIVISION } from "../features.ts";
import { integerConstant } from "../grammar/literals.ts";
import { BINARY_OPERATORS } from "./grammar.ts";

/** The `__future__` features in force at the node that is being read. */
export const reading = { features: 0 };

export const expression: Read<Tree.Expression> = (node) => readVariant(node, "expr", EXPRESSIONS);

/** In 2.7 a list that is absent is not taken as empty. */
export function listIn<Item>(fields: Fields, name: string, read: Read<Item>): Item[] {
  fields.raw(name);
  return fields.list(name, read);
}

export const expressionsIn = (fields: Fields, name: string): Tree.Expression[] => listIn(fields, name, expression);

function checkedTarget(node: Tree.Expression): Tree.Expression {
  if (node.kind === "Tuple" || node.kind === "List") return { ...node, elts: node.elts.map(checkedTarget) };
  if (node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript") return node;
  if (node.kind === "Constant" && node.value.kind === "none") return { ...node, kind: "Name", id: "None" };
  throw valueError("expression which can't be assigned to");
}

export const target: Read<Tree.Expression> = (node) => checkedTarget(expression(node));

export function operatorIn(fields: Fields): Tree.BinaryOperator {
  const operator = readSymbol(fields, "op", "operator", BINARY_OPERATORS);
  return operator === "/" && !(reading.features & DIVISION) ? "classic /" : operator;
}

function numberIn(value: Value): Tree.ConstantValue {
  const integer = intValue(value);
  if (integer !== undefined && typeof value !== "boolean") return integerConstant(BigInt(integer), isLong(value));
  if (value instanceof PyFloat || value instanceof PyComplex || typeof value === "boolean")
    return constantOfValue(value);
  throw typeError("non-numeric type in Num");
}

function stringIn(value: Value): Tree.ConstantValue {
  if (typeof value === "string") return { kind: "str", value };
  if (isUnicode(value) && value.type === UnicodeType) return { kind: "unicode", value: value.value };
  throw typeError("AST string must be of type str or unicode");
}

export function readArguments(node: Value, span: Tree.Span): Tree.Arguments {
  const fields = fieldsOf(node, "arguments");
  const named = (arg: string): Tree.Arg => ({ kind: "Arg", arg, annotation: undefined, ...span });
  const starred = (name: string): Tree.Arg | undefined =>
    fields.optional(name, (value) => named(readIdentifier(value)));
  const args = listIn(fields, "args", target).map((pattern, index) =>
    pattern.kind === "Name" ? named(pattern.id) : { ...named(`.${index}`), target: pattern },
  );
  const defaults = expressionsIn(fields, "defaults");
  if (defaults.length > args.length) throw valueError("more positional defaults than args on arguments");
  const absent = { posonlyargs: [], kwonlyargs: [], kwDefaults: [] };
  return { kind: "Arguments", args, vararg: starred("vararg"), kwarg: starred("kwarg"), defaults, ...absent, ...span };
}

function generatorsIn(owner: Fields): Tree.Comprehension[] {
  return owner.filledList("generators", (node) => {
    const fields = fieldsOf(node, "comprehension");
    const parts = {
      target: fields.one("target", target),
      iter: fields.one("iter", expression),
      ifs: expressionsIn(fields, "ifs"),
    };
    return { kind: "Comprehension", ...parts, isAsync: false, ...owner.span };
  });
}

function readCall(fields: Fields): Tree.Call {
  const { span } = fields;
  const [func, args] = [fields.one("func", expression), expressionsIn(fields, "args")];
  const keywords = listIn(fields, "keywords", (node): Tree.Keyword => {
    const keyword = fieldsOf(node, "keyword");
    return {
      kind: "Keyword",
      arg: keyword.one("arg", readIdentifier),
      value: keyword.one("value", expression),
      ...span,
    };
  });
  const [starred, mapping] = ["starargs", "kwargs"].map((name) => fields.optional(name, expression));
  if (starred !== undefined) args.push({ kind: "Starred", value: starred, ...span });
  if (mapping !== undefined) keywords.push({ kind: "Keyword", arg: undefined, value: mapping, ...span });
  return { kind: "Call", func, args, keywords, ...span };
}

function readSlice(node: Value, span: Tree.Span): Tree.Expression {
  return readVariant<Tree.Expression>(node, "slice", {
    Ellipsis: () => ({ kind: "Constant", value: { kind: "ellipsis" }, ...span }),
    Slice(fields) {
      const [lower, upper, step] = ["lower", "upper", "step"].map((name) => fields.optional(name, expression));
      return { kind: "Slice", lower, upper, step, ...span };
    },
    ExtSlice: (fields) => ({ kind: "Tuple", elts: listIn(fields, "dims", (each) => readSlice(each, span)), ...span }),
    Index: (fields) => fields.one("value", expression),
  });
}

function readCompare(fields: Fields): Tree.Compare {
  const left = fields.one("left", expression);
  const ops = fields.filledList("ops", (node) => variantOf(node, "cmpop", COMPARISONS)[1]);
  const comparators = expressionsIn(fields, "comparators");
  if (ops.length !== comparators.length) throw valueError("Compare has a different number of comparators and operands");
  return { kind: "Compare", left, ops, comparators, ...fields.span };
}

function readDict(fields: Fields): Tree.Dict {
  const [keys, values] = [expressionsIn(fields, "keys"), expressionsIn(fields, "values")];
  if (keys.length !== values.length) throw valueError("Dict doesn't have the same number of keys as values");
  return { kind: "Dict", keys, values, ...fields.span };
}

type Reader = (fields: Fields) => Tree.Expression;

/** For the kinds that have a `ctx`, which must be there although it is not used. */
function withContext(read: Reader): Reader {
  return (fields) => {
    const node = read(fields);
    fields.raw("ctx");
    return node;
  };
}

function comprehension(kind: "ListComp" | "SetComp" | "GeneratorExp"): Reader {
  return (fields) => ({ kind, elt: fields.one("elt", expression), generators: generatorsIn(fields), ...fields.span });
}

function display(kind: "List" | "Tuple" | "Set"): Reader {
  return (fields) => ({ kind, elts: expressionsIn(fields, "elts"), ...fields.span });
}

const EXPRESSIONS: Readers<Tree.Expression> = {
  BoolOp: (fields) => ({
    kind: "BoolOp",
    op: readSymbol(fields, "op", "boolop", BOOLEAN_OPERATORS),
    values: fields.filledList("values", expression),
    ...fields.span,
  }),
  BinOp: (fields) => ({
    kind: "BinOp",
    left: fields.one("left", expression),
    op: operatorIn(fields),
    right: fields.one("right", expression),
    ...fields.span,
  }),
  UnaryOp: (fields) => ({
    kind: "UnaryOp",
    op: readSymbol(fields, "op", "unaryop", UNARY_OPERATORS),
    operand: fields.one("operand", expression),
    ...fields.span,
  }),
  Lambda: (fields) => ({
    kind: "Lambda",
    args: readArguments(fields.raw("args"), fields.span),
    body: fields.one("body", expression),
    ...fields.span,
  }),
  IfExp(fields) {
    const [test, body, orelse] = ["test", "body", "orelse"].map((name) => fields.one(name, expression));
    return { kind: "IfExp", test, body, orelse, ...fields.span };
  },
  Dict: readDict,
  Set: display("Set"),
  ListComp: comprehension("ListComp"),
  SetComp: comprehension("SetComp"),
  DictComp(fields) {
    const [key, value] = ["key", "value"].map((name) => fields.one(name, expression));
    return { kind: "DictComp", key, value, generators: generatorsIn(fields), ...fields.span };
  },
  GeneratorExp: comprehension("GeneratorExp"),
  Yield: (fields) => ({ kind: "Yield", value: fields.optional("value", expression), ...fields.span }),
  Compare: readCompare,
  Call: readCall,
  Repr: (fields) => ({ kind: "UnaryOp", op: "`", operand: fields.one("value", expression), ...fields.span }),
  Num: (fields) => ({ kind: "Constant", value: fields.one("n", numberIn), ...fields.span }),
  Str: (fields) => ({ kind: "Constant", value: fields.one("s", stringIn), ...fields.span }),
  Attribute: withContext((fields) => ({
    kind: "Attribute",
    value: fields.one("value", expression),
    attr: fields.one("attr", readIdentifier),
    ...fields.span,
  })),
  Subscript: withContext((fields) => ({
    kind: "Subscript",
    value: fields.one("value", expression),
    slice: fields.one("slice", (node) => readSlice(node, fields.span)),
    ...fields.span,
  })),
  Name: withContext((fields) => {
    const id = fields.one("id", readIdentifier);
    return id === "None"
      ? { kind: "Constant", value: { kind: "none" }, ...fields.span }
      : { kind: "Name", id, ...fields.span };
  }),
  List: withContext(display("List")),
  Tuple: withContext(display("Tuple")),
};
