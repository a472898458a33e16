import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { enclosing, is } from "../../tracing/syntax.ts";
import type { Draft, Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";
import { table } from "./table.ts";

/** For the methods that only 2.7 calls: what to add for 3.13. */
const ONLY_OLD = table(`
  __cmp__: Define \`__eq__\`, \`__ne__\` and \`__lt__\`, and decorate the class with \`functools.total_ordering\`.
  __nonzero__: Add \`__bool__ = __nonzero__\` to the class.
  __div__: Add \`__truediv__ = __div__\` to the class.
  __rdiv__: Add \`__rtruediv__ = __rdiv__\` to the class.
  __idiv__: Add \`__itruediv__ = __idiv__\` to the class.
  next: Add \`__next__ = next\` to the class.
  __getslice__: Let \`__getitem__\` take a \`slice\`.
  __setslice__: Let \`__setitem__\` take a \`slice\`.
  __delslice__: Let \`__delitem__\` take a \`slice\`.
  __unicode__: Define \`__str__\` too.
  __hex__ __oct__: Define \`__index__\`.
  __long__: Define \`__int__\`.
  __coerce__: Convert the other operand in each arithmetic method.
`);
const ONLY_NEW = table(`
  __bool__: Add \`__nonzero__ = __bool__\` to the class.
  __truediv__: Add \`__div__ = __truediv__\` to the class.
  __rtruediv__: Add \`__rdiv__ = __rtruediv__\` to the class.
  __itruediv__: Add \`__idiv__ = __itruediv__\` to the class.
  __next__: Add \`next = __next__\` to the class.
  __round__ __floor__ __ceil__ __bytes__ __init_subclass__ __set_name__ __class_getitem__: Call a method of your own
    instead.
`);

function definitionsRun(parting: Parting, side: "old" | "current"): Node[] {
  return parting.callbacks(side).flatMap(({ node, isDirect }) => (isDirect ? [] : node));
}

/** The names that a class has for a function, each with the statement that gives it. */
function namesInClass(definition: Node): (readonly [string, Node])[] {
  const owner = enclosing(definition, "ClassDef");
  const isMeant = (value: Node): boolean =>
    value === definition || (is(definition, "FunctionDef") && is(value, "Name") && value.id === definition.name);
  return (owner?.body ?? []).flatMap((statement) => {
    if (statement === definition && is(statement, "FunctionDef")) return [[statement.name, statement] as const];
    const targets = is(statement, "Assign") && isMeant(statement.value) ? statement.targets : [];
    return targets.map((target) => [textOf(target), statement] as const);
  });
}

function ranInOne(parting: Parting, side: "old" | "current", fixes: ReadonlyMap<string, string>): Draft | undefined {
  const others = definitionsRun(parting, side === "old" ? "current" : "old");
  const [[name, at] = []] = definitionsRun(parting, side)
    .filter((definition) => !others.includes(definition))
    .flatMap(namesInClass)
    .filter(([each]) => fixes.has(each));
  if (name === undefined) return undefined;
  const [calls, ignores] = side === "old" ? ["2.7", "3.13"] : ["3.13", "2.7"];
  const reason = `${calls} calls the special method ${quote(name)} here, which ${ignores} ignores.`;
  return { at, reason, fix: fixes.get(name) ?? "" };
}

function equalityAlone(parting: Parting, missing: string): Node | undefined {
  const specials = parting.twins.map(([old]) => old.specials);
  return specials.find((methods) => methods?.has("__eq__") && !methods.has(missing))?.get("__eq__");
}

function ofHash(parting: Parting): Draft | undefined {
  const at = /^TypeError: .*unhashable type/.test(parting.newError) ? equalityAlone(parting, "__hash__") : undefined;
  const reason =
    "In 3.13, a class that defines `__eq__` without `__hash__` is unhashable. In 2.7 it is hashed by its address.";
  return at && { at, reason, fix: "Define `__hash__` from the same attributes as `__eq__`." };
}

function ofInequality(parting: Parting): Draft | undefined {
  const { node } = parting;
  const at = node.kind === "Compare" && node.ops.includes("!=") ? equalityAlone(parting, "__ne__") : undefined;
  const reason =
    "3.13 answers `!=` with the opposite of `__eq__`. 2.7 needs `__ne__`, and without it compares addresses.";
  return at && { at, reason, fix: "Add `def __ne__(self, other): return not self == other` to the class." };
}

/** The method may not have run yet: 3.13 refuses an iterator without `__next__` before it asks for an item. */
function ofIterator(parting: Parting): Draft | undefined {
  const isRefused = /non-iterator|not an iterator|has no next\(\) method/.test(parting.newError + parting.oldError);
  const name = parting.newError ? "next" : "__next__";
  const given = [...parting.twins.map(([old]) => old), ...parting.current.inputs.map(({ value }) => value)];
  const at = isRefused ? given.find(({ specials }) => specials?.has(name))?.specials?.get(name) : undefined;
  const reason = "An iterator's method is `next` in 2.7, and `__next__` in 3.13.";
  return at && { at, reason, fix: ONLY_OLD.get(name) ?? ONLY_NEW.get(name) ?? "" };
}

function ofMethodRun(parting: Parting): Draft | undefined {
  return ranInOne(parting, "old", ONLY_OLD) ?? ranInOne(parting, "current", ONLY_NEW);
}

export const specialMethod: Rule = {
  name: "special-method",
  title: "a special method is called in only one dialect",
  recognise: (parting) =>
    ofIterator(parting) ?? ofHash(parting) ?? (parting.hasRaised ? ofMethodRun(parting) : undefined),
  explain: (parting) => ofMethodRun(parting) ?? ofInequality(parting),
};
