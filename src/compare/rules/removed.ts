/** Names, methods, modules and arguments that only one dialect has. */

import { operandText, quote } from "../../tracing/quoting.ts";
import { bindingOf, textOf } from "../../tracing/source.ts";
import { is, keywordOf } from "../../tracing/syntax.ts";
import type { Draft, Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";
import { ARGUMENTS, ATTRIBUTES, BUILTINS, MODULES } from "./replacements.ts";
import { argumentText, attributeOf, isPaddingMap } from "./syntax.ts";

const NO_ATTRIBUTE = /^AttributeError: (?:module |type object )?'([\w.]+)'(?: object)? has no attribute '(\w+)'/;
const NO_MODULE = /^(?:ModuleNotFound|Import)Error: (?:No module named|cannot import name) '?([\w.]+)/;

function isBuiltin({ node, old, current }: Parting): boolean {
  return node.kind === "Name" && old.stores.length + current.stores.length === 0;
}

/** What the user's own objects lack is no fault of the dialect's. */
function lacksAttribute({ node, operands }: Parting, error: string): string | undefined {
  const attribute = attributeOf(node);
  const holder = operands.find(({ old }) => old.node === attribute?.value);
  const [, , name] = NO_ATTRIBUTE.exec(error) ?? [];
  if (holder === undefined || name !== attribute?.attr) return undefined;
  const [old, current] = [holder.old.value, holder.current.value];
  const isSameSort = old.kind === current.kind || old.kind === "unicode" || old.kind === "long" || old.kind === "other";
  const isOwn =
    (old.kind === "instance" || old.kind === "class") && old.specials !== undefined && old.content !== undefined;
  return (isSameSort || name === "next") && (!isOwn || ATTRIBUTES.has(name)) ? name : undefined;
}

export const removedName: Rule = {
  name: "removed-name",
  title: "a built-in name is gone from 3.13",
  recognise(parting) {
    const { node, newError } = parting;
    const fix = node.kind === "Name" && isBuiltin(parting) ? BUILTINS.get(node.id) : undefined;
    return fix && newError.startsWith("NameError")
      ? { reason: `The built-in name ${quote(node)} was removed in Python 3.`, fix }
      : undefined;
  },
};

function ofAttribute(parting: Parting): Draft | undefined {
  const { node, newError } = parting;
  const name = lacksAttribute(parting, newError);
  const holder = attributeOf(node)?.value;
  if (holder === undefined || name === undefined) return undefined;
  const fillIn = (word: string): string => (word === "OBJECT" ? operandText(holder) : argumentText(node, 0) || "x");
  const template = ATTRIBUTES.get(`${textOf(holder)}.${name}`) ?? ATTRIBUTES.get(name);
  const fallback =
    textOf(holder) === "string" && node.kind === "Call"
      ? `Use the string's own method: ${quote(`text.${name}(...)`)}.`
      : "Use what took its place, which the documentation of its module names.";
  const fix = template?.replace(/\bOBJECT\b|\bARGUMENT\b/g, fillIn) ?? fallback;
  return { reason: `${quote(name)} was removed in Python 3.`, fix };
}

function ofItemOfError(parting: Parting): Draft | undefined {
  const { node, newError } = parting;
  const isItemOfError = node.kind === "Subscript" && parting.operand(node.value)?.old.value.kind === "error";
  if (!isItemOfError || newError === "") return undefined;
  return {
    reason: "An exception has items of its own only in 2.7.",
    fix: `Write ${quote(`${textOf(node.value)}.args[${textOf(node.slice)}]`)}.`,
  };
}

export const removedMethod: Rule = {
  name: "removed-method",
  title: "a method or an attribute is gone from 3.13",
  explain({ called, operands, old }) {
    const name = /^(?:has|get)attr$/.test(called) ? operands[2]?.old.value.text : undefined;
    if (name === undefined || !ATTRIBUTES.has(name) || old.value.content === "false") return undefined;
    return {
      reason: `${quote(name)} was removed in Python 3.`,
      fix: "Ask for an attribute that both have, or use `isinstance`.",
    };
  },
  recognise: (parting) => ofAttribute(parting) ?? ofItemOfError(parting),
};

function isOwnModule({ alignment }: Parting, name: string): boolean {
  const ending = new RegExp(`/${name.replaceAll(".", "/")}(?:/__init__)?\\.py$`);
  return [...alignment.traces["2.7"].trees.keys()].some((path) => ending.test(path));
}

export const removedModule: Rule = {
  name: "removed-module",
  title: "a module is gone from 3.13, or has another name",
  recognise(parting) {
    const { node, newError } = parting;
    const [, name] = NO_MODULE.exec(newError) ?? [];
    if (name === undefined || isOwnModule(parting, name)) return undefined;
    const qualified = node.kind === "ImportFrom" ? `${node.module}.${name}` : name;
    const successor = MODULES.get(name);
    const fix = successor
      ? `3.13 has it as ${successor}. ` +
        `To serve both, import that in a \`try\`, and ${quote(name)} under \`except ImportError\`.`
      : (ATTRIBUTES.get(qualified) ?? "Use what took its place, which the documentation of Python 3 names.");
    return {
      reason: `${quote(newError.includes("cannot import") ? qualified : name)} was removed or renamed in Python 3.`,
      fix,
    };
  },
};

export const relativeImport: Rule = {
  name: "relative-import",
  title: "an import looks in its own package first only in 2.7",
  recognise(parting) {
    const [, name] = NO_MODULE.exec(parting.newError) ?? [];
    if (name === undefined || !isOwnModule(parting, name)) return undefined;
    const { node } = parting;
    const spelling = node.kind === "ImportFrom" ? textOf(node).replace(/^from\s+/, "from .") : `from . import ${name}`;
    return {
      reason: `In 3.13 an import without a dot is absolute, so it misses ${quote(name)} beside this module.`,
      fix: `Write ${quote(spelling)}.`,
    };
  },
};

function ofArguments(parting: Parting): Draft | undefined {
  const { node, called, newError, oldError } = parting;
  if (node.kind !== "Call" || parting.callbacks("current").some(({ isDirect }) => isDirect)) return undefined;
  const isComparing = /^sort(?:ed)?$/.test(called) && (keywordOf(node, "cmp") ?? node.args[called === "sort" ? 0 : 1]);
  if (isComparing && newError.startsWith("TypeError")) {
    const fix = `Pass ${quote(`key=functools.cmp_to_key(${textOf(isComparing)})`)}, or better a plain \`key\`.`;
    return { reason: "The `cmp` argument of sorting, a comparison function, was removed in Python 3.", fix };
  }
  const isAboutArguments =
    /^TypeError: .*(?:keyword argument|takes .*argument|expected .* arguments?|missing .* argument)/;
  if (!isAboutArguments.test(newError + oldError) || parting.hasDifferentOperand) return undefined;
  return {
    reason: `${quote(called)} does not take the same arguments in both.`,
    fix: ARGUMENTS.get(called) ?? "Use only the arguments that both versions document.",
  };
}

export const changedArguments: Rule = {
  name: "changed-arguments",
  title: "a function takes other arguments",
  recognise: ofArguments,
  explain({ node, twins, alignment }) {
    const births = twins.flatMap(([, { birth }]) => birth?.moment ?? []);
    const made = births.find((moment) => isPaddingMap(moment.node));
    if (made === undefined && !isPaddingMap(node)) return undefined;
    return {
      pair: made && alignment.pairOf(made),
      reason:
        "In 2.7, `map` pads its shorter arguments with `None`, and takes `None` for a function. 3.13 does neither.",
      fix: "Make the arguments equally long, and pair them with `zip`.",
    };
  },
};

export const newFeature: Rule = {
  name: "new-feature",
  title: "a name or a module is not in 2.7",
  recognise(parting) {
    const { node, oldError } = parting;
    const isNewName = isBuiltin(parting) && oldError.startsWith("NameError") && bindingOf(node)?.writes.length === 0;
    const name =
      isNewName && is(node, "Name") ? node.id : (lacksAttribute(parting, oldError) ?? NO_MODULE.exec(oldError)?.[1]);
    if (name === undefined) return undefined;
    return {
      reason: `Only 3.13 has ${quote(name)}.`,
      fix: "Use what 2.7 has for the purpose, or fall back on that in an `except` clause.",
    };
  },
};
