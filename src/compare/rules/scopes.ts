/** Names that are bound for longer, or in other places, in 2.7. */

import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf } from "../../tracing/source.ts";
import { calledName, enclosing, functionOf, is, isInside, subtree } from "../../tracing/syntax.ts";
import type { Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";

const UNBOUND = /^(?:NameError|UnboundLocalError)/;

/** For a read of a name, the target that last bound it in 2.7. */
function lastTarget({ node, old }: Parting): Node | undefined {
  return node.kind === "Name" ? old.stores.at(-1)?.node : undefined;
}

export const comprehensionVariable: Rule = {
  name: "comprehension-variable",
  title: "a list comprehension's variable leaks only in 2.7",
  recognise(parting) {
    const target = lastTarget(parting);
    const clause = target && enclosing(target, "Comprehension");
    const comprehension = clause && parentOf(clause);
    if (target === undefined || comprehension?.kind !== "ListComp") return undefined;
    // Only the first iterable is evaluated outside.
    const isOwnUse = isInside(parting.node, comprehension) && !isInside(parting.node, comprehension.generators[0].iter);
    if (isOwnUse) return undefined;
    return {
      at: target,
      reason:
        `In 2.7 the list comprehension on line ${target.line} leaks its variable ${quote(target)} ` +
        "into the scope around it. In 3.13 the variable is the comprehension's own.",
      fix:
        "Give the comprehension's variable a name of its own. " +
        `If its last value is wanted, assign that to ${quote(target)} yourself.`,
    };
  },
};

export const exceptionVariable: Rule = {
  name: "exception-variable",
  title: "an `except` clause's variable outlives it only in 2.7",
  recognise(parting) {
    const target = lastTarget(parting);
    if (target === undefined || !is(parentOf(target), "ExceptHandler") || !UNBOUND.test(parting.newError))
      return undefined;
    return {
      at: target,
      reason: `3.13 deletes the variable ${quote(target)} when its \`except\` clause ends. 2.7 keeps it.`,
      fix: `Catch the exception under another name, and assign that to ${quote(target)} inside the clause.`,
    };
  },
};

export const classScope: Rule = {
  name: "class-scope",
  title: "a list comprehension sees its class's names only in 2.7",
  recognise({ node, newError, old }) {
    const isInClass = is(enclosing(node, "ClassDef", "FunctionDef", "Lambda"), "ClassDef");
    if (!isInClass || !enclosing(node, "ListComp") || !UNBOUND.test(newError) || old.stores.length === 0)
      return undefined;
    return {
      reason: `In 3.13 a list comprehension has a scope of its own, from which the class's ${quote(node)} cannot be seen.`,
      fix: `Use a \`for\` loop in the class body, or define ${quote(node)} outside the class.`,
    };
  },
};

export const execScope: Rule = {
  name: "exec-scope",
  title: "`exec` sets a function's variables only in 2.7",
  explain({ node, old, current }) {
    const definition = functionOf(node);
    const isRunning = (each: Node): boolean =>
      (each.kind === "Exec" && !each.globals) || calledName(each) === "execfile";
    const statement = definition && subtree(definition).find(isRunning);
    const isUnseen = old.stores.length === 0 && (current.hasRaised || current.stores.length > 0);
    if (statement === undefined || bindingOf(node) === undefined || !isUnseen) return undefined;
    return {
      at: statement,
      reason:
        `In 2.7, \`exec\` can bind the variable ${quote(node)} of the function that it is in. ` +
        "In 3.13 it works on a copy.",
      fix:
        "Give it a dict, as in `exec(code, globals(), names)`, " +
        `and then read ${quote(`names["${bindingOf(node)?.name}"]`)}.`,
    };
  },
};
