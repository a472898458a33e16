import type { Attribute, Call, Expression, Keyword, Name, Span } from "../../syntax/tree.ts";
import { ABSENT, boolean, type Local, names, type Operand, text } from "../ir.ts";
import { isAbsent } from "./builder.ts";
import type { Context } from "./context.ts";
import { fitsInOperands, lowerList } from "./displays.ts";
import { peekVariable } from "./names.ts";
import { noteResult } from "./owned-generators.ts";

/** In a chain that spans lines, CPython blames the line of the attribute's name. */
export function startingAtName(span: Span, attribute: Attribute): Span {
  if (span.line === attribute.endLine) return span;
  const column = Math.max(0, attribute.endColumn - attribute.attr.length);
  return { line: attribute.endLine, column, endLine: span.endLine, endColumn: span.endColumn };
}

export function isPlain({ args, keywords }: Pick<Call, "args" | "keywords">): boolean {
  return (
    fitsInOperands([...args, ...keywords.map(({ value }) => value)]) && keywords.every(({ arg }) => arg !== undefined)
  );
}

function lowerArguments(context: Context, node: Call): Operand[] {
  return [...node.args, ...node.keywords.map(({ value }) => value)].map((argument) => context.expression(argument));
}

function keywordNames(node: Call): string[] {
  return node.keywords.map(({ arg }) => arg ?? "");
}

/** The keywords before the first `**`. They cannot clash, so a dict can be made of them at once. */
function leadingKeywords(keywords: readonly Keyword[]): readonly Keyword[] {
  const firstMapping = keywords.findIndex(({ arg }) => arg === undefined);
  const leading = firstMapping < 0 ? [] : keywords.slice(0, firstMapping);
  return fitsInOperands(leading.map(({ value }) => value)) ? leading : [];
}

/** The keyword arguments as a dict, or absent. */
export function lowerKeywords(context: Context, callable: Operand, keywords: readonly Keyword[], span: Span): Operand {
  const { builder } = context;
  if (keywords.length === 0) return ABSENT;
  const leading = leadingKeywords(keywords);
  const operands = leading.map(({ value }) => context.expression(value));
  const values = builder.compute({ kind: "array" }, operands, span);
  const dict = builder.support("dictFromNames", [names(leading.map(({ arg }) => arg ?? "")), values], span);
  for (const { arg, value } of keywords.slice(leading.length)) {
    builder.scoped(() => {
      if (arg === undefined) builder.perform("addKeywords", [callable, dict, context.expression(value)], span);
      else builder.perform("addKeyword", [callable, dict, text(arg), context.expression(value)], span);
    });
  }
  return dict;
}

function lowerUnpackingCall(context: Context, node: Call): Operand {
  const callable = context.expression(node.func);
  const [first] = node.args;
  const args =
    node.args.length === 1 && first.kind === "Starred"
      ? context.expression(first.value)
      : lowerList(context, node.args, node);
  const keywords = lowerKeywords(context, callable, node.keywords, node);
  if (mayReadLocals(context, node.func)) context.publishLocals(node);
  return noteResult(
    context,
    node,
    callable,
    context.builder.support("callWithUnpacking", [callable, args, keywords], node),
  );
}

export function mayReadLocals({ compilation: { rules } }: Context, callable: Expression): boolean {
  if (callable.kind === "Name") return rules.localsReaders.includes(callable.id);
  return callable.kind === "Attribute" && rules.localsReaders.includes(callable.attr);
}

function isSuperCall(node: Expression): node is Call & { func: Name } {
  return node.kind === "Call" && node.func.kind === "Name" && node.func.id === "super" && node.keywords.length === 0;
}

/** The class and instance that a bare `super()` stands for. Either may be absent. */
function implicitSuperArguments(context: Context, span: Span): Operand[] | undefined {
  const { frame } = context.scope;
  const first = frame.variables.get(frame.parameters[0]);
  if (first === undefined || context.positionalCount === 0) return undefined;
  const cell = frame.free.find((variable) => variable.name === "__class__");
  return [cell === undefined ? ABSENT : context.localOf(cell), peekVariable(context, first, span)];
}

function lowerBareSuper(context: Context, node: Call, implicit: readonly Operand[]): Operand {
  return context.builder.support("callBareSuper", [context.expression(node.func), ...implicit], node);
}

/** `super().name` without a `super` object, when it leads to a plain method. Leaves `method` absent otherwise. */
function lowerMethodOwner(
  context: Context,
  owner: Expression,
  name: string,
  load: (object: Operand) => void,
  results: readonly [Local, Local],
): void {
  const { builder } = context;
  const implicit = isSuperCall(owner) && owner.args.length === 0 ? implicitSuperArguments(context, owner) : undefined;
  if (!isSuperCall(owner) || (implicit === undefined && (owner.args.length !== 2 || !isPlain(owner)))) {
    load(context.expression(owner));
    return;
  }
  const [method, receiver] = results;
  const callable = context.expression(owner.func);
  const [cls, self] = implicit ?? lowerArguments(context, owner);
  const sought = [callable, cls, self, text(name)];
  const found =
    name === "__new__"
      ? builder.find("findStaticSuperMethod", [...sought, boolean(implicit !== undefined)], owner)
      : builder.find(implicit === undefined ? "findSuperMethod" : "findBareSuperMethod", sought, owner);
  builder.move(method, found, owner);
  builder.move(receiver, name === "__new__" ? ABSENT : self, owner);
  builder.when(isAbsent(method, owner), () => {
    if (implicit !== undefined) load(builder.support("callBareSuper", [callable, cls, self], owner));
    else load(builder.compute({ kind: "call", keywords: [], isMethod: false }, [callable, cls, self], owner));
  });
}

function lowerMethodCall(context: Context, node: Call, attribute: Attribute): Operand {
  const { builder } = context;
  const name = context.scope.mangle(attribute.attr);
  const [method, receiver] = [builder.temporary(), builder.temporary()];
  const load = (object: Operand): void =>
    builder.run({ kind: "loadMethod", name }, [object], startingAtName(attribute, attribute), method, receiver);
  builder.scoped(() => lowerMethodOwner(context, attribute.value, name, load, [method, receiver]));
  const operands = [method, receiver, ...lowerArguments(context, node)];
  const span = startingAtName(node, attribute);
  if (mayReadLocals(context, attribute)) context.publishLocals(span);
  const result = builder.compute(
    { kind: "call", keywords: keywordNames(node), isMethod: true, method: name },
    operands,
    span,
  );
  return noteResult(context, node, method, result);
}

export function lowerCall(context: Context, node: Call): Operand {
  const { func } = node;
  if (!isPlain(node)) return lowerUnpackingCall(context, node);
  if (func.kind === "Attribute") return lowerMethodCall(context, node, func);
  const implicit = isSuperCall(node) && node.args.length === 0 ? implicitSuperArguments(context, node) : undefined;
  if (implicit !== undefined) return lowerBareSuper(context, node, implicit);
  const operands = [context.expression(func), ...lowerArguments(context, node)];
  if (mayReadLocals(context, func)) context.publishLocals(node);
  const builtin = func.kind === "Name" ? func.id : undefined;
  const result = context.builder.compute(
    { kind: "call", keywords: keywordNames(node), isMethod: false, builtin },
    operands,
    node,
  );
  return noteResult(context, node, operands[0], result);
}
