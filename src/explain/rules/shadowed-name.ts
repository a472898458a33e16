import { originalBuiltin, rememberBuiltins } from "../../execution/builtins.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import type { Attribute, Call, Node } from "../../syntax/tree.ts";
import { onEarly } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { type Binding, bindingOf, isTarget, parentOf, type Source, sourceOf } from "../../tracing/source.ts";
import { argumentsOf, callOf, functionOf, is } from "../../tracing/syntax.ts";
import { definitionOf, type Maybe } from "../../tracing/values/inspect.ts";
import { isRoutine, nativeName } from "../../tracing/values/routines.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import type { Failure, Passage } from "../flow/failures.ts";
import type { Draft, Rule } from "./rule.ts";
import { raised, useOf } from "./wording.ts";

/** The assignment that first took each name, or each attribute, away from what it meant. */
const rebindings = new WeakMap<Binding, Node>();
const attributeStores = new WeakMap<Source, Map<string, Node>>();

const isDefinition = (node: Node): boolean => is(node, "FunctionDef", "AsyncFunctionDef", "ClassDef", "Alias");

const NOUNS = { FunctionDef: "function", AsyncFunctionDef: "function", ClassDef: "class", Alias: "imported" };

/** What a name stood for, and where that is defined. */
interface Meaning {
  readonly words: string;
  readonly node?: Node;
}

/** What a name meant before something else took it, and where that is defined. */
function formerMeaning(binding: Binding, source: Source): Meaning | undefined {
  const { name } = binding;
  const isOuter = (node: Node): boolean =>
    bindingOf(node)?.name === name && (bindingOf(node) === binding || bindingOf(node)?.isGlobal === true);
  const [node] = source.all("FunctionDef", "AsyncFunctionDef", "ClassDef", "Alias").filter(isOuter);
  if (node !== undefined && node !== rebindings.get(binding))
    return { words: `the ${NOUNS[node.kind]} ${quote(name)}`, node };
  return originalBuiltin(name) === undefined ? undefined : { words: `the built-in ${quote(name)}` };
}

function describeBinder(at: Node, name: string): string {
  if (at.kind === "Arg") return `The parameter ${quote(name)}`;
  if (isDefinition(at)) return `This definition of ${quote(name)}`;
  return at.kind === "ImportFrom" ? quote(at) : `Assigning to ${quote(at)}`;
}

function draftFor(at: Node, name: string, former: Meaning, value: Maybe, failure: Failure, use: Node): Draft {
  const now =
    value === undefined
      ? `it is a local variable throughout the function, even before it is assigned`
      : `it was ${kindOf(value)}, ${shown(value)}`;
  return {
    at,
    label: `this hides ${former.words}`,
    message:
      `${describeBinder(at, name)} hides ${former.words}. ` +
      `On line ${use.line} ${now}, so ${quote(use)} ${raised(failure)}.`,
    fix: `Give this another name, and leave ${quote(name)} to mean what it did.`,
    related: [
      [use, `${former.words} is meant here`],
      [former.node, "it was defined here"],
    ],
  };
}

function ofName(name: Node, value: Maybe, failure: Failure, use: Node): Draft | undefined {
  const binding = bindingOf(name);
  const former = binding && formerMeaning(binding, sourceOf(name));
  const at = binding && (rebindings.get(binding) ?? binding.writes.find((write) => write !== former?.node));
  return binding && former && at ? draftFor(at, binding.name, former, value, failure, use) : undefined;
}

function ofAttribute(callee: Attribute, value: Value, failure: Failure): Draft | undefined {
  const owner = failure.frame.value(callee.value);
  const at = attributeStores.get(sourceOf(callee))?.get(callee.attr);
  const hidesMethod =
    owner !== undefined &&
    (isRoutine(definitionOf(owner, callee.attr)) || (typeof owner === "object" && owner.type.name === "module"));
  const node = sourceOf(callee)
    .all("FunctionDef")
    .find(({ name }) => name === callee.attr);
  return at && hidesMethod
    ? draftFor(at, callee.attr, { words: `the method ${quote(callee.attr)}`, node }, value, failure, failure.node)
    : undefined;
}

/** A function of the user's took the name, and was then called as if it were the original. */
function ofRedefinition({ node, frame }: Passage, failure: Failure, isEntered: boolean): Draft | undefined {
  const callee = node.kind === "Call" && node.func.kind === "Name" ? node.func : undefined;
  const value = callee && frame.value(callee);
  if (callee === undefined || !(value instanceof PyFunction)) return undefined;
  // Inside its own body, it was surely meant to call the one that it replaced.
  const isWithin = bindingOf(functionOf(node) ?? node) === bindingOf(callee);
  return !isEntered || (isWithin && originalBuiltin(callee.id) !== undefined)
    ? ofName(callee, value, failure, node)
    : undefined;
}

/** `from os import *` replaces `open`, and `from math import pow` the `pow` that takes three arguments. */
function ofImport(failure: Failure): Draft | undefined {
  const { node, frame } = failure;
  if (node.kind !== "Call" || node.func.kind !== "Name") return undefined;
  const [{ id }, value] = [node.func, frame.value(node.func)];
  const builtin = originalBuiltin(id);
  const isReplaced = builtin !== undefined && value !== builtin && nativeName(value) !== undefined;
  if (!isReplaced || (id === "pow" && node.args.length < 3)) return undefined;
  const imports = sourceOf(node).all("ImportFrom");
  const at =
    imports.find(({ names }) => names.some(({ name }) => name === id)) ??
    imports.findLast(({ names }) => names[0].name === "*");
  return at && draftFor(at, id, { words: `the built-in ${quote(id)}` }, value, failure, node);
}

/** The function of a call, or an argument that should have been a function or a class, is now plain data. */
function ofUncallable(call: Call, failure: Failure): Draft | undefined {
  const isAboutArgument = /arg 2|must be/.test(failure.message);
  for (const part of [call.func, ...argumentsOf(call)]) {
    const value = failure.frame.value(part);
    if (value === undefined || isRoutine(value)) continue;
    if (part !== call.func && !failure.mentions(value) && !isAboutArgument) continue;
    const draft = part.kind === "Attribute" ? ofAttribute(part, value, failure) : ofName(part, value, failure, call);
    if (draft !== undefined) return draft;
  }
  return undefined;
}

function diagnose(failure: Failure): Draft | undefined {
  const { node, frame, type, message } = failure;
  if (type === "UnboundLocalError")
    return callOf(node) ? ofName(node, undefined, failure, callOf(node) ?? node) : undefined;
  if (type === "AttributeError" && node.kind === "Attribute") {
    const binding = bindingOf(node.value);
    const isHidden = binding && is(formerMeaning(binding, sourceOf(node))?.node, "Alias", "ClassDef");
    return isHidden ? ofName(node.value, frame.value(node.value), failure, useOf(failure)) : undefined;
  }
  const imported = type === "TypeError" ? ofImport(failure) : undefined;
  if (imported !== undefined) return imported;
  if (failure.isArityError) return ofRedefinition(failure.passages[0], failure, false);
  if (!/is not callable|no __call__|isinstance\(\) arg 2|must be callable/.test(message) || node.kind !== "Call") {
    return failure.passages
      .slice(1)
      .map((passage) => ofRedefinition(passage, failure, true))
      .find(Boolean);
  }
  return ofUncallable(node, failure);
}

function watch(source: Source): void {
  rememberBuiltins(interpreter.services.builtins);
  const defined = new Set(
    source.all("FunctionDef", "AsyncFunctionDef", "ClassDef", "Alias").map((node) => bindingOf(node)?.name),
  );
  for (const node of source.all("Name", "FunctionDef", "ClassDef")) {
    const binding = bindingOf(node);
    if (binding === undefined || (node.kind === "Name" && !isTarget(node)) || parentOf(node)?.kind === "AugAssign")
      continue;
    const isFirstDefinition =
      node.kind !== "Name" && binding.writes.find(isDefinition) === node && originalBuiltin(binding.name) === undefined;
    if (isFirstDefinition || !(defined.has(binding.name) || originalBuiltin(binding.name) !== undefined)) continue;
    onEarly(node, "store", () => rebindings.has(binding) || rebindings.set(binding, node));
  }
  const stores = source.all("Attribute").filter((node) => isTarget(node));
  attributeStores.set(source, new Map(stores.toReversed().map((node) => [node.attr, node])));
}

export const shadowedName: Rule = {
  name: "shadowed-name",
  title: "a rebound builtin or function was then called",
  neverMeant: true,
  example: {
    source: "max = 10\nprint(max([3, 12]) > max)\n",
    wrong: "max = 10\nprint(max([3, 12]) > max)",
    right: "limit = 10\nprint(max([3, 12]) > limit)",
  },
  watch,
  diagnose,
};
