/** From the objects of `ast` to the engine's statements and roots. */
import { systemError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { hasType, None, typeOf } from "../../runtime/values.ts";
import type { ParseMode } from "../../syntax/parse.ts";
import type { Alias, AugAssign, ExceptHandler, MatchCase, Root, Statement, TypeParameter } from "../../syntax/tree.ts";
import { nodeClasses } from "./classes.ts";
import { Fields, fieldsOf, type Readers, readIdentifier, readInteger, readSymbol, readVariant } from "./fields.ts";
import { BINARY_OPERATORS } from "./grammar.ts";
import { deleted, loaded, readArguments, readKeyword, readName, stored } from "./read-expressions.ts";
import { readPattern } from "./read-patterns.ts";

type Reader = (fields: Fields) => Statement;

function readStatement(node: Value): Statement {
  if (node === None) throw valueError("None disallowed in statement list");
  return readVariant(node, "stmt", STATEMENTS);
}

const bodyOf = (fields: Fields): Statement[] => fields.filledList("body", readStatement);
const orelseOf = (fields: Fields): Statement[] => fields.list("orelse", readStatement);

function typeParameter(fields: Fields): Omit<TypeParameter, "kind"> {
  return { name: fields.one("name", readName), defaultValue: fields.optional("default_value", loaded), ...fields.span };
}

const TYPE_PARAMETERS: Readers<TypeParameter> = {
  TypeVar: (fields) => ({ kind: "TypeVar", bound: fields.optional("bound", loaded), ...typeParameter(fields) }),
  ParamSpec: (fields) => ({ kind: "ParamSpec", ...typeParameter(fields) }),
  TypeVarTuple: (fields) => ({ kind: "TypeVarTuple", ...typeParameter(fields) }),
};

function typeParametersOf(fields: Fields): TypeParameter[] {
  return fields.list("type_params", (node) => readVariant(node, "type_param", TYPE_PARAMETERS));
}

function definition(kind: "FunctionDef" | "AsyncFunctionDef"): Reader {
  return (fields) => ({
    kind,
    name: fields.one("name", readIdentifier),
    body: bodyOf(fields),
    args: fields.one("args", readArguments),
    decoratorList: fields.list("decorator_list", loaded),
    returns: fields.optional("returns", loaded),
    typeParams: typeParametersOf(fields),
    ...fields.span,
  });
}

function loop(kind: "For" | "AsyncFor"): Reader {
  return (fields) => {
    const [target, iter] = [fields.one("target", stored), fields.one("iter", loaded)];
    return { kind, target, iter, body: bodyOf(fields), orelse: orelseOf(fields), ...fields.span };
  };
}

function branch(kind: "While" | "If"): Reader {
  return (fields) => {
    const test = fields.one("test", loaded);
    return { kind, test, body: bodyOf(fields), orelse: orelseOf(fields), ...fields.span };
  };
}

function managed(kind: "With" | "AsyncWith"): Reader {
  return (fields) => {
    const items = fields.filledList("items", (node) => {
      const item = fieldsOf(node, "withitem");
      const [contextExpr, optionalVars] = [item.one("context_expr", loaded), item.optional("optional_vars", stored)];
      return { kind: "WithItem", contextExpr, optionalVars, ...fields.span } as const;
    });
    return { kind, items, body: bodyOf(fields), ...fields.span };
  };
}

const HANDLERS: Readers<ExceptHandler> = {
  ExceptHandler(fields) {
    const [type, name] = [fields.optional("type", loaded), fields.optional("name", readIdentifier)];
    return { kind: "ExceptHandler", type, name, body: bodyOf(fields), ...fields.span };
  },
};

function guarded(kind: "Try" | "TryStar"): Reader {
  return (fields) => {
    const body = bodyOf(fields);
    const handlers = fields.list("handlers", (node) => readVariant(node, "excepthandler", HANDLERS));
    const [orelse, finalbody] = [orelseOf(fields), fields.list("finalbody", readStatement)];
    if (handlers.length + finalbody.length === 0) throw valueError(`${kind} has neither except handlers nor finalbody`);
    if (handlers.length === 0 && orelse.length > 0) throw valueError(`${kind} has orelse but no except handlers`);
    return { kind, body, handlers, orelse, finalbody, ...fields.span };
  };
}

function readAlias(node: Value): Alias {
  const fields = fieldsOf(node, "alias");
  const name = fields.one("name", readIdentifier);
  return { kind: "Alias", name, asname: fields.optional("asname", readIdentifier), ...fields.span };
}

function readCase(node: Value): MatchCase {
  const fields = fieldsOf(node, "match_case");
  const pattern = fields.one("pattern", readPattern);
  const { line, column, endLine, endColumn } = pattern;
  const guard = fields.optional("guard", loaded);
  return { kind: "MatchCase", pattern, guard, body: bodyOf(fields), line, column, endLine, endColumn };
}

function singleTarget(fields: Fields, purpose: string): AugAssign["target"] {
  const target = fields.one("target", stored);
  if (target.kind === "Name" || target.kind === "Attribute" || target.kind === "Subscript") return target;
  throw systemError(`invalid node type (${target.kind}) for ${purpose} assignment`);
}

const STATEMENTS: Readers<Statement> = {
  FunctionDef: definition("FunctionDef"),
  AsyncFunctionDef: definition("AsyncFunctionDef"),
  ClassDef: (fields) => ({
    kind: "ClassDef",
    name: fields.one("name", readIdentifier),
    body: bodyOf(fields),
    bases: fields.list("bases", loaded),
    keywords: fields.list("keywords", readKeyword),
    decoratorList: fields.list("decorator_list", loaded),
    typeParams: typeParametersOf(fields),
    ...fields.span,
  }),
  Return: (fields) => ({ kind: "Return", value: fields.optional("value", loaded), ...fields.span }),
  Delete: (fields) => ({ kind: "Delete", targets: fields.filledList("targets", deleted), ...fields.span }),
  Assign(fields) {
    const targets = fields.filledList("targets", stored);
    return { kind: "Assign", targets, value: fields.one("value", loaded), ...fields.span };
  },
  TypeAlias(fields) {
    if (!hasType(fields.raw("name"), nodeClasses().get("Name").type)) throw typeError("TypeAlias with non-Name name");
    const name = fields.one("name", stored);
    if (name.kind !== "Name") throw typeError("TypeAlias with non-Name name");
    const typeParams = typeParametersOf(fields);
    return { kind: "TypeAlias", name, typeParams, value: fields.one("value", loaded), ...fields.span };
  },
  AugAssign: (fields) => ({
    kind: "AugAssign",
    target: singleTarget(fields, "augmented"),
    op: readSymbol(fields, "op", "operator", BINARY_OPERATORS),
    value: fields.one("value", loaded),
    ...fields.span,
  }),
  AnnAssign(fields) {
    const target = singleTarget(fields, "annotated");
    const simple = readInteger(fields.raw("simple")) !== 0;
    if (simple && target.kind !== "Name") throw typeError("AnnAssign with simple non-Name target");
    const annotation = fields.one("annotation", loaded);
    return { kind: "AnnAssign", target, annotation, value: fields.optional("value", loaded), simple, ...fields.span };
  },
  For: loop("For"),
  AsyncFor: loop("AsyncFor"),
  While: branch("While"),
  If: branch("If"),
  With: managed("With"),
  AsyncWith: managed("AsyncWith"),
  Match(fields) {
    const subject = fields.one("subject", loaded);
    return { kind: "Match", subject, cases: fields.filledList("cases", readCase), ...fields.span };
  },
  Raise(fields) {
    const [exc, cause] = [fields.optional("exc", loaded), fields.optional("cause", loaded)];
    if (cause && !exc) throw valueError("Raise with cause but no exception");
    return { kind: "Raise", exc, cause, ...fields.span };
  },
  Try: guarded("Try"),
  TryStar: guarded("TryStar"),
  Assert(fields) {
    const test = fields.one("test", loaded);
    return { kind: "Assert", test, msg: fields.optional("msg", loaded), ...fields.span };
  },
  Import: (fields) => ({ kind: "Import", names: fields.filledList("names", readAlias), ...fields.span }),
  ImportFrom(fields) {
    const [module, level = 0] = [fields.optional("module", readIdentifier), fields.optional("level", readInteger)];
    if (level < 0) throw valueError("Negative ImportFrom level");
    return { kind: "ImportFrom", module, names: fields.filledList("names", readAlias), level, ...fields.span };
  },
  Global: (fields) => ({ kind: "Global", names: fields.filledList("names", readIdentifier), ...fields.span }),
  Nonlocal: (fields) => ({ kind: "Nonlocal", names: fields.filledList("names", readIdentifier), ...fields.span }),
  Expr: (fields) => ({ kind: "Expr", value: fields.one("value", loaded), ...fields.span }),
  Pass: ({ span }) => ({ kind: "Pass", ...span }),
  Break: ({ span }) => ({ kind: "Break", ...span }),
  Continue: ({ span }) => ({ kind: "Continue", ...span }),
};

const ROOT_KINDS = { exec: "Module", eval: "Expression", single: "Interactive" } as const;

export function readRoot(node: Value, mode: ParseMode): Root {
  const kind = ROOT_KINDS[mode];
  if (!hasType(node, nodeClasses().get(kind).type)) throw typeError(`expected ${kind} node, got ${typeOf(node).name}`);
  const fields = new Fields(node, kind);
  if (kind === "Expression") return { kind, body: fields.one("body", loaded), ...fields.span };
  return { kind, body: fields.list("body", readStatement), ...fields.span };
}
