/** From the objects of `ast` to the engine's expressions, with the checks that a parsed tree does not need. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { systemError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { Arg, Arguments, Comprehension, Expression, FormattedValue, Keyword } from "../../syntax/tree.ts";
import { constantOfValue } from "./constants.ts";
import {
  type Fields,
  fieldsOf,
  type Read,
  type Readers,
  readIdentifier,
  readInteger,
  readSymbol,
  readVariant,
  variantOf,
} from "./fields.ts";
import {
  BINARY_OPERATORS,
  BOOLEAN_OPERATORS,
  COMPARISONS,
  CONTEXTS,
  type ContextName,
  UNARY_OPERATORS,
} from "./grammar.ts";

const CONVERSIONS = new Map<number, FormattedValue["conversion"]>([
  [-1, undefined],
  [0x73, "s"],
  [0x72, "r"],
  [0x61, "a"],
]);
const ASSIGNABLE = ["Attribute", "Subscript", "Starred", "Name", "List", "Tuple"];

export function readName(value: Value): string {
  const name = readIdentifier(value);
  if (name === "None" || name === "True" || name === "False") {
    throw valueError(`identifier field can't represent '${name}' constant`);
  }
  return name;
}

function inContext(wanted: ContextName): Read<Expression> {
  return (node) => {
    if (node === None) throw valueError("None disallowed in expression list");
    const [kind] = variantOf(node, "expr", EXPRESSIONS);
    const context = ASSIGNABLE.includes(kind) ? findAttribute(node, "ctx") : undefined;
    const actual = context === undefined ? undefined : variantOf(context, "expr_context", CONTEXTS)[1];
    if (actual !== undefined && actual !== wanted) {
      throw valueError(`expression must have ${wanted} context but has ${actual} instead`);
    }
    const expression = readVariant(node, "expr", EXPRESSIONS);
    if (ASSIGNABLE.includes(kind) && context === undefined)
      throw typeError(`required field "ctx" missing from ${kind}`);
    if (actual === undefined && wanted !== "Load") {
      throw valueError(`expression which can't be assigned to in ${wanted} context`);
    }
    return expression;
  };
}

export const loaded = inContext("Load");
export const stored = inContext("Store");
export const deleted = inContext("Del");

function loadedOrNone(node: Value): Expression | undefined {
  return node === None ? undefined : loaded(node);
}

function inOwnContext(fields: Fields): Read<Expression> {
  return inContext(readSymbol(fields, "ctx", "expr_context", CONTEXTS));
}

function readArg(node: Value): Arg {
  const fields = fieldsOf(node, "arg");
  const arg = fields.one("arg", readIdentifier);
  return { kind: "Arg", arg, annotation: fields.optional("annotation", loaded), ...fields.span };
}

export function readArguments(node: Value): Arguments {
  const fields = fieldsOf(node, "arguments");
  const made: Arguments = {
    kind: "Arguments",
    posonlyargs: fields.list("posonlyargs", readArg),
    args: fields.list("args", readArg),
    vararg: fields.optional("vararg", readArg),
    kwonlyargs: fields.list("kwonlyargs", readArg),
    kwDefaults: fields.list("kw_defaults", loadedOrNone),
    kwarg: fields.optional("kwarg", readArg),
    defaults: fields.list("defaults", loaded),
    ...fields.span,
  };
  if (made.defaults.length > made.posonlyargs.length + made.args.length) {
    throw valueError("more positional defaults than args on arguments");
  }
  if (made.kwDefaults.length !== made.kwonlyargs.length) {
    throw valueError("length of kwonlyargs is not the same as kw_defaults on arguments");
  }
  return made;
}

export function readKeyword(node: Value): Keyword {
  const fields = fieldsOf(node, "keyword");
  const arg = fields.optional("arg", readIdentifier);
  return { kind: "Keyword", arg, value: fields.one("value", loaded), ...fields.span };
}

function readGenerators(owner: Fields): Comprehension[] {
  const generators = owner.list("generators", (node): Comprehension => {
    const fields = fieldsOf(node, "comprehension");
    const [target, iter] = [fields.one("target", stored), fields.one("iter", loaded)];
    const isAsync = readInteger(fields.raw("is_async")) !== 0;
    return { kind: "Comprehension", target, iter, ifs: fields.list("ifs", loaded), isAsync, ...owner.span };
  });
  if (generators.length === 0) throw valueError("comprehension with no generators");
  return generators;
}

function comprehension(kind: "ListComp" | "SetComp" | "GeneratorExp"): (fields: Fields) => Expression {
  return (fields) => ({ kind, generators: readGenerators(fields), elt: fields.one("elt", loaded), ...fields.span });
}

function sequence(kind: "List" | "Tuple"): (fields: Fields) => Expression {
  return (fields) => ({ kind, elts: fields.list("elts", inOwnContext(fields)), ...fields.span });
}

/** The engine's f-strings hold only text and fields, where a program may put any expression that gives a string. */
function joined(parts: readonly Expression[], fields: Fields): Extract<Expression, { kind: "JoinedStr" }> {
  const values = parts.map((value) =>
    value.kind === "FormattedValue" || (value.kind === "Constant" && value.value.kind === "str")
      ? value
      : ({ kind: "FormattedValue", value, conversion: undefined, formatSpec: undefined, ...fields.span } as const),
  );
  return { kind: "JoinedStr", values, ...fields.span };
}

const EXPRESSIONS: Readers<Expression> = {
  BoolOp(fields) {
    const op = readSymbol(fields, "op", "boolop", BOOLEAN_OPERATORS);
    const values = fields.list("values", loaded);
    if (values.length < 2) throw valueError("BoolOp with less than 2 values");
    return { kind: "BoolOp", op, values, ...fields.span };
  },
  NamedExpr(fields) {
    const target = fields.one("target", (node) => readVariant(node, "expr", EXPRESSIONS));
    if (target.kind !== "Name") throw typeError("NamedExpr target must be a Name");
    return { kind: "NamedExpr", target, value: fields.one("value", loaded), ...fields.span };
  },
  BinOp: (fields) => ({
    kind: "BinOp",
    left: fields.one("left", loaded),
    op: readSymbol(fields, "op", "operator", BINARY_OPERATORS),
    right: fields.one("right", loaded),
    ...fields.span,
  }),
  UnaryOp(fields) {
    const op = readSymbol(fields, "op", "unaryop", UNARY_OPERATORS);
    return { kind: "UnaryOp", op, operand: fields.one("operand", loaded), ...fields.span };
  },
  Lambda(fields) {
    const args = fields.one("args", readArguments);
    return { kind: "Lambda", args, body: fields.one("body", loaded), ...fields.span };
  },
  IfExp(fields) {
    const [test, body, orelse] = ["test", "body", "orelse"].map((name) => fields.one(name, loaded));
    return { kind: "IfExp", test, body, orelse, ...fields.span };
  },
  Dict(fields) {
    const [keys, values] = [fields.list("keys", loadedOrNone), fields.list("values", loaded)];
    if (keys.length !== values.length) throw valueError("Dict doesn't have the same number of keys as values");
    return { kind: "Dict", keys, values, ...fields.span };
  },
  Set: (fields) => ({ kind: "Set", elts: fields.list("elts", loaded), ...fields.span }),
  ListComp: comprehension("ListComp"),
  SetComp: comprehension("SetComp"),
  GeneratorExp: comprehension("GeneratorExp"),
  DictComp(fields) {
    const generators = readGenerators(fields);
    const [key, value] = [fields.one("key", loaded), fields.one("value", loaded)];
    return { kind: "DictComp", key, value, generators, ...fields.span };
  },
  Await: (fields) => ({ kind: "Await", value: fields.one("value", loaded), ...fields.span }),
  Yield: (fields) => ({ kind: "Yield", value: fields.optional("value", loaded), ...fields.span }),
  YieldFrom: (fields) => ({ kind: "YieldFrom", value: fields.one("value", loaded), ...fields.span }),
  Compare(fields) {
    const ops = fields.list("ops", (node) => variantOf(node, "cmpop", COMPARISONS)[1]);
    const comparators = fields.list("comparators", loaded);
    if (comparators.length === 0) throw valueError("Compare with no comparators");
    if (comparators.length !== ops.length)
      throw valueError("Compare has a different number of comparators and operands");
    return { kind: "Compare", left: fields.one("left", loaded), ops, comparators, ...fields.span };
  },
  Call: (fields) => ({
    kind: "Call",
    func: fields.one("func", loaded),
    args: fields.list("args", loaded),
    keywords: fields.list("keywords", readKeyword),
    ...fields.span,
  }),
  FormattedValue(fields) {
    const value = fields.one("value", loaded);
    const code = readInteger(fields.raw("conversion"));
    if (!CONVERSIONS.has(code)) throw systemError(`Unrecognized conversion character ${code}`);
    const spec = fields.optional("format_spec", loaded);
    const formatSpec = spec === undefined || spec.kind === "JoinedStr" ? spec : joined([spec], fields);
    return { kind: "FormattedValue", value, conversion: CONVERSIONS.get(code), formatSpec, ...fields.span };
  },
  JoinedStr: (fields) => joined(fields.list("values", loaded), fields),
  Constant(fields) {
    const value = constantOfValue(fields.raw("value"));
    if (value.kind === "str" && fields.optional("kind", (prefix) => prefix) === "u") value.prefix = "u";
    return { kind: "Constant", value, ...fields.span };
  },
  Attribute(fields) {
    const value = fields.one("value", loaded);
    return { kind: "Attribute", value, attr: fields.one("attr", readIdentifier), ...fields.span };
  },
  Subscript(fields) {
    const value = fields.one("value", loaded);
    return { kind: "Subscript", value, slice: fields.one("slice", loaded), ...fields.span };
  },
  Starred: (fields) => ({ kind: "Starred", value: fields.one("value", inOwnContext(fields)), ...fields.span }),
  Name: (fields) => ({ kind: "Name", id: fields.one("id", readName), ...fields.span }),
  List: sequence("List"),
  Tuple: sequence("Tuple"),
  Slice(fields) {
    const [lower, upper, step] = ["lower", "upper", "step"].map((name) => fields.optional(name, loaded));
    return { kind: "Slice", lower, upper, step, ...fields.span };
  },
};
