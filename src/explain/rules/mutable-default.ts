import { functions } from "../../runtime/frames.ts";
import type { PyObject } from "../../runtime/object.ts";
import type { Arg, Expression, Node } from "../../syntax/tree.ts";
import { allParameters } from "../../syntax/walk.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { onRelease } from "../../tracing/release.ts";
import { type Binding, bindingOf, isTarget, parentOf, textOf } from "../../tracing/source.ts";
import {
  calledName,
  callOf,
  DEFINITIONS,
  type Definition,
  functionOf,
  is,
  subtree,
  targetFor,
} from "../../tracing/syntax.ts";
import { contentsOf, isInstance, isMutableContainer } from "../../tracing/values/inspect.ts";
import { show } from "../../tracing/values/show.ts";
import { defaultOf } from "../flow/arguments.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";

/** A parameter whose default is made when its function is defined. */
interface Default {
  readonly definition: Definition;
  readonly parameter: Arg;
  readonly fallback: Expression;
  readonly binding: Binding;
}

/** One evaluation of a default. */
interface Shared {
  readonly object: PyObject;
  readonly first: string;
  readonly contents: readonly unknown[];
  calls: number;
}

function contentsNow(object: PyObject): unknown[] {
  return contentsOf(object, 2, 200).map(({ value }) => value);
}

function hasChanged({ object, contents }: Shared): boolean {
  const now = contentsNow(object);
  return now.length !== contents.length || now.some((value, index) => value !== contents[index]);
}

/** A table of results that is meant to last: it is only looked up and filled in, and never updated or handed out. */
function isMemo({ name, reads }: Binding): boolean {
  if (/memo|cache|^_/i.test(name)) return true;
  const subscriptOf = (read: Node): Node | undefined =>
    parentOf(read)?.kind === "Subscript" ? parentOf(read) : undefined;
  const isTest = (read: Node): boolean =>
    parentOf(read)?.kind === "Compare" || calledName(callOf(parentOf(read) ?? read)) === "get";
  const isReturnedItem = (read: Node): boolean =>
    parentOf(subscriptOf(read) ?? read)?.kind === "Return" && subscriptOf(read) !== undefined;
  const stores = reads.map(subscriptOf).filter((subscript) => subscript !== undefined && isTarget(subscript));
  const isFilledOnce = stores.length === 1 && parentOf(stores[0] ?? reads[0])?.kind === "Assign";
  const isLengthTest = (read: Node): boolean => calledName(parentOf(read)) === "len";
  const isGrownTable =
    stores.length === 0 &&
    reads.some(isLengthTest) &&
    reads.some(isReturnedItem) &&
    reads.some((read) => is(parentOf(parentOf(parentOf(read) ?? read) ?? read), "While"));
  return isGrownTable || (isFilledOnce && reads.some(isTest) && reads.some(isReturnedItem));
}

/** A call from within the same function continues the first one's work. */
function isRecursive({ depth, owner }: Frame): boolean {
  return functions.lastIndexOf(owner, depth - 1) > 0;
}

function draftFor(
  { definition, parameter: { arg }, fallback }: Default,
  shared: Shared,
  call: Node | undefined,
): Draft {
  const when = call ? `by the call on line ${call.line}` : "by the end";
  const guard = `if ${arg} is None: ${arg} = ${textOf(fallback)}`;
  const name = definition.kind === "Lambda" ? "the lambda" : quote(definition.name);
  return {
    at: fallback,
    label: "this is made once, when the function is defined",
    message:
      `The default of ${quote(arg)} in ${name} is one object, which every call that leaves it out shares. ` +
      `It began as ${quote(shared.first)}, and ${when} it was ${quote(show(shared.object))}.`,
    fix: `Use ${quote(`${arg}=None`)}, and begin the function with ${quote(guard)}.`,
    related: [[call, "this call gets the changed default"]],
  };
}

function watchDefault(preset: Default, reporter: Reporter): void {
  const { definition, fallback, binding } = preset;
  let shared: Shared | undefined;
  onRelease(() => {
    shared = undefined;
  });
  sample(fallback, "value", (_frame, object) => {
    const isMutable = isMutableContainer(object) || isInstance(object);
    shared = isMutable ? { object, first: show(object), contents: contentsNow(object), calls: 0 } : undefined;
  });
  sample(definition, "enter", (frame) => {
    if (shared === undefined || frame.read(binding) !== shared.object || isRecursive(frame)) return;
    if (++shared.calls > 1 && hasChanged(shared)) reporter.report(draftFor(preset, shared, frame.caller?.site.node));
  });
  // Two objects may both have kept it before either changed it.
  const isKept = binding.reads.some(
    (read) => targetFor(read)?.kind === "Attribute" || is(parentOf(read), "Return", "Dict", "Call", "Tuple"),
  );
  reporter.later(() =>
    shared && isKept && shared.calls > 1 && hasChanged(shared) ? draftFor(preset, shared, undefined) : undefined,
  );
}

/** A table of results goes wrong only if a later call differs in an argument that is no part of its keys. */
function watchMemo(preset: Default, reporter: Reporter): void {
  const { definition, parameter, fallback, binding } = preset;
  const keys = binding.reads.map((read) => parentOf(read)).filter((parent) => parent?.kind === "Subscript");
  const inKeys = keys.flatMap(({ slice }) => subtree(slice)).flatMap((node) => bindingOf(node) ?? []);
  const others = allParameters(definition.args)
    .flatMap((each) => (each === parameter || each.arg === "self" ? [] : (bindingOf(each) ?? [])))
    .filter((each) => !inKeys.includes(each));
  const hasComputedKey = inKeys.some(({ writes }) => writes.some(({ kind }) => kind !== "Arg"));
  if (keys.length === 0 || others.length === 0 || hasComputedKey) return;
  let earlier: string | undefined;
  sample(definition, "enter", (frame) => {
    const object = frame.read(binding);
    const isDefault = frame.owner.defaults?.items.some((each) => each === object);
    if (!isDefault || !isMutableContainer(object) || isRecursive(frame)) return;
    const given = others.map((other) => show(frame.read(other))).join();
    const shared = { object, first: textOf(fallback), contents: [], calls: 0 };
    if (earlier !== undefined && given !== earlier) reporter.report(draftFor(preset, shared, frame.caller?.site.node));
    earlier = given;
  });
}

export const mutableDefault: Rule = {
  name: "mutable-default",
  title: "a default argument kept its changes between calls",
  example: {
    source:
      'def order(dish, extras=[]):\n    extras.append("bread")\n    return dish, extras\n\n\n' +
      'print(order("soup"))\nprint(order("stew"))\n',
    wrong: 'extras.append("bread")',
    right: 'extras = extras + ["bread"]',
  },
  watch(source, reporter) {
    for (const definition of source.all(...DEFINITIONS)) {
      for (const parameter of allParameters(definition.args)) {
        const [fallback, binding] = [defaultOf(definition, parameter), bindingOf(parameter)];
        // A default that names an existing object is shared on purpose.
        const isMade = is(fallback, "List", "Dict", "Set", "Call", "ListComp", "DictComp", "SetComp", "BinOp");
        // Before `nonlocal`, a list of numbers was how an inner function kept a count.
        const isCounter = functionOf(definition) !== undefined && isMade && /^\[0(, ?0)*\]$/.test(textOf(fallback));
        if (!isMade || binding === undefined || isCounter) continue;
        if (isMemo(binding)) watchMemo({ definition, parameter, fallback, binding }, reporter);
        else watchDefault({ definition, parameter, fallback, binding }, reporter);
      }
    }
  },
};
