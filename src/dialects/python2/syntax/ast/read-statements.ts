/** From the objects of 2.7's `ast` to the engine's statements and roots. */

import { nodeClasses } from "../../../../modules/ast/classes.ts";
import {
  type Fields,
  fieldsOf,
  type Readers,
  readIdentifier,
  readInteger,
  readVariant,
} from "../../../../modules/ast/fields.ts";
import { isTrue } from "../../../../runtime/conversions.ts";
import { systemError, typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { hasType, typeName } from "../../../../runtime/values.ts";
import type { ParseMode } from "../../../../syntax/parse.ts";
import type * as Tree from "../../../../syntax/tree.ts";
import { flagOfFeature } from "../features.ts";
import type { Parsed } from "../parse.ts";
import { expression, expressionsIn, listIn, operatorIn, readArguments, reading, target } from "./read-expressions.ts";

type Reader = (fields: Fields) => Tree.Statement;

function blockIn(fields: Fields, name = "body"): Tree.Statement[] {
  return listIn(fields, name, (node) => readVariant(node, "stmt", STATEMENTS));
}

function aliasesIn(owner: Fields): Tree.Alias[] {
  return owner.filledList("names", (node) => {
    const fields = fieldsOf(node, "alias");
    return {
      kind: "Alias",
      name: fields.one("name", readIdentifier),
      asname: fields.optional("asname", readIdentifier),
      ...owner.span,
    };
  });
}

function readImportFrom(fields: Fields): Tree.ImportFrom {
  const [module, names] = [fields.optional("module", readIdentifier), aliasesIn(fields)];
  if (module === "__future__") for (const { name } of names) reading.features |= flagOfFeature(name) ?? 0;
  return { kind: "ImportFrom", module, names, level: fields.optional("level", readInteger) ?? 0, ...fields.span };
}

function readHandler(node: Value): Tree.ExceptHandler {
  return readVariant<Tree.ExceptHandler>(node, "excepthandler", {
    ExceptHandler: (fields) => ({
      kind: "ExceptHandler",
      type: fields.optional("type", expression),
      name: undefined,
      target: fields.optional("name", target),
      body: blockIn(fields),
      ...fields.span,
    }),
  });
}

function readAugAssign(fields: Fields): Tree.AugAssign {
  const place = fields.one("target", target);
  if (place.kind !== "Name" && place.kind !== "Attribute" && place.kind !== "Subscript") {
    throw systemError(`invalid node type (${place.kind}) for augmented assignment`);
  }
  return {
    kind: "AugAssign",
    target: place,
    op: operatorIn(fields),
    value: fields.one("value", expression),
    ...fields.span,
  };
}

function readWith(fields: Fields): Tree.With {
  const parts = {
    contextExpr: fields.one("context_expr", expression),
    optionalVars: fields.optional("optional_vars", target),
  };
  return {
    kind: "With",
    items: [{ kind: "WithItem", ...parts, ...fields.span }],
    body: blockIn(fields),
    ...fields.span,
  };
}

function definitionIn(fields: Fields): Pick<Tree.ClassDef, "name" | "body" | "decoratorList" | "typeParams"> {
  const name = fields.one("name", readIdentifier);
  return { name, body: blockIn(fields), decoratorList: expressionsIn(fields, "decorator_list"), typeParams: [] };
}

function branch(kind: "If" | "While"): Reader {
  return (fields) => ({
    kind,
    test: fields.one("test", expression),
    body: blockIn(fields),
    orelse: blockIn(fields, "orelse"),
    ...fields.span,
  });
}

const STATEMENTS: Readers<Tree.Statement> = {
  FunctionDef: (fields) => ({
    kind: "FunctionDef",
    ...definitionIn(fields),
    args: readArguments(fields.raw("args"), fields.span),
    returns: undefined,
    ...fields.span,
  }),
  ClassDef: (fields) => ({
    kind: "ClassDef",
    ...definitionIn(fields),
    bases: expressionsIn(fields, "bases"),
    keywords: [],
    ...fields.span,
  }),
  Return: (fields) => ({ kind: "Return", value: fields.optional("value", expression), ...fields.span }),
  Delete: (fields) => ({ kind: "Delete", targets: listIn(fields, "targets", target), ...fields.span }),
  Assign: (fields) => ({
    kind: "Assign",
    targets: fields.filledList("targets", target),
    value: fields.one("value", expression),
    ...fields.span,
  }),
  AugAssign: readAugAssign,
  Print: (fields) => ({
    kind: "Print",
    dest: fields.optional("dest", expression),
    values: expressionsIn(fields, "values"),
    nl: isTrue(fields.raw("nl")),
    ...fields.span,
  }),
  For: (fields) => ({
    kind: "For",
    target: fields.one("target", target),
    iter: fields.one("iter", expression),
    body: blockIn(fields),
    orelse: blockIn(fields, "orelse"),
    ...fields.span,
  }),
  While: branch("While"),
  If: branch("If"),
  With: readWith,
  Raise(fields) {
    const [exc, inst, tback] = ["type", "inst", "tback"].map((name) => fields.optional(name, expression));
    return { kind: "Raise", exc, inst: exc && inst, tback: exc && inst && tback, cause: undefined, ...fields.span };
  },
  TryExcept: (fields) => ({
    kind: "Try",
    body: blockIn(fields),
    handlers: fields.filledList("handlers", readHandler),
    orelse: blockIn(fields, "orelse"),
    finalbody: [],
    ...fields.span,
  }),
  TryFinally: (fields) => ({
    kind: "Try",
    body: blockIn(fields),
    handlers: [],
    orelse: [],
    finalbody: blockIn(fields, "finalbody"),
    ...fields.span,
  }),
  Assert: (fields) => ({
    kind: "Assert",
    test: fields.one("test", expression),
    msg: fields.optional("msg", expression),
    ...fields.span,
  }),
  Import: (fields) => ({ kind: "Import", names: aliasesIn(fields), ...fields.span }),
  ImportFrom: readImportFrom,
  Exec(fields) {
    const [globals, locals] = ["globals", "locals"].map((name) => fields.optional(name, expression));
    return { kind: "Exec", body: fields.one("body", expression), globals, locals: globals && locals, ...fields.span };
  },
  Global: (fields) => ({ kind: "Global", names: listIn(fields, "names", readIdentifier), ...fields.span }),
  Expr: (fields) => ({ kind: "Expr", value: fields.one("value", expression), ...fields.span }),
  Pass: ({ span }) => ({ kind: "Pass", ...span }),
  Break: ({ span }) => ({ kind: "Break", ...span }),
  Continue: ({ span }) => ({ kind: "Continue", ...span }),
};

const ROOT_KINDS = { exec: "Module", eval: "Expression", single: "Interactive" } as const;

export function readRoot(node: Value, mode: ParseMode, futureFlags: number): Parsed {
  const kind = ROOT_KINDS[mode];
  if (!hasType(node, nodeClasses().get(kind).type)) throw typeError(`expected ${kind} node, got ${typeName(node)}`);
  const fields = fieldsOf(node, kind);
  reading.features = futureFlags;
  const tree: Tree.Root =
    kind === "Expression"
      ? { kind, body: fields.one("body", expression), ...fields.span }
      : { kind, body: blockIn(fields), ...fields.span };
  return { tree, futureFlags: reading.features };
}
