import { PyFunction } from "../../runtime/calls/function.ts";
import type { Value } from "../../runtime/object.ts";
import type { Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { onRelease, perishable } from "../../tracing/release.ts";
import { type Binding, bindingOf, isTarget, type NodeOf, parentOf } from "../../tracing/source.ts";
import { DEFINITIONS, enclosing, functionOf, is, isInside, subtree } from "../../tracing/syntax.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Reporter, Rule } from "./rule.ts";

type Closure = NodeOf<"FunctionDef" | "AsyncFunctionDef" | "Lambda" | "GeneratorExp">;

const LOOPS = ["For", "While", "ListComp", "SetComp", "DictComp", "GeneratorExp"] as const;

/** The loops around a closure that run in the frame that makes it. */
function loopsAround(node: Node): Node[] {
  const loop = enclosing(node, ...LOOPS);
  return loop && functionOf(loop) === functionOf(node) ? [loop, ...loopsAround(loop)] : [];
}

/** The reads, in the part of a closure that runs later, of the names that a loop around it assigns. */
function loopNamesIn(closure: Closure, loops: readonly Node[]): Map<Binding, Node> {
  const isEager = (node: Node): boolean =>
    closure.kind === "GeneratorExp"
      ? isInside(node, closure.generators[0].iter)
      : isInside(node, closure.args) ||
        (closure.kind !== "Lambda" && closure.decoratorList.some((each) => isInside(node, each)));
  const names = new Map<Binding, Node>();
  for (const node of subtree(closure)) {
    const binding = node.kind === "Name" && !isTarget(node) && !isEager(node) ? bindingOf(node) : undefined;
    const isSetByLoop = binding?.writes.some(
      (write) => write.kind === "Name" && loops.some((loop) => isInside(write, loop)),
    );
    if (binding && isSetByLoop && !binding.writes.some((write) => isInside(write, closure)) && !names.has(binding))
      names.set(binding, node);
  }
  return names;
}

function watchName(closure: Closure, binding: Binding, read: Node, reporter: Reporter): void {
  const valuesAtBirth = perishable(() => new WeakMap<PyFunction, Value | undefined>());
  const isLoopTarget = binding.writes.some((write) => is(parentOf(write), "For", "Comprehension", "Tuple"));
  let newest: Value | undefined;
  onRelease(() => {
    newest = undefined;
  });
  sample(closure, "define", (frame, made) => {
    newest = made;
    if (made instanceof PyFunction) valuesAtBirth.held.set(made, frame.read(binding));
  });
  sample(read, "value", ({ owner }, now) => {
    const then = valuesAtBirth.held.get(owner);
    // The newest closure may be meant to see a running total as it grows.
    if (then === undefined || then === now || knownEqual(then, now) || (owner === newest && !isLoopTarget)) return;
    const { name } = binding;
    const subject = "name" in closure ? `The function ${quote(closure.name)}` : quote(closure);
    reporter.report({
      at: closure,
      label: `this reads ${quote(name)} when it runs, not when it is made`,
      message:
        `${subject} was made when ${quote(name)} was ${shown(then)}, but it keeps the variable and not the value. ` +
        `By the time it ran, the loop had moved on, and it saw ${shown(now)}.`,
      fix:
        closure.kind === "GeneratorExp"
          ? "Use a list comprehension, which runs at once."
          : `Give each one its own copy, with the default argument ${quote(`${name}=${name}`)}.`,
      related: [
        [binding.writes.find((write) => write.kind === "Name"), `${quote(name)} is assigned again on each turn`],
      ],
    });
  });
}

export const lateBinding: Rule = {
  name: "late-binding",
  title: "closures made in a loop all saw its last value",
  example: {
    source: "adders = [lambda x: x + step for step in (1, 10)]\nprint([add(5) for add in adders])\n",
    wrong: "lambda x:",
    right: "lambda x, step=step:",
  },
  watch(source, reporter) {
    for (const closure of source.all(...DEFINITIONS, "GeneratorExp")) {
      const loops = loopsAround(closure);
      if (loops.length > 0)
        for (const [binding, read] of loopNamesIn(closure, loops)) watchName(closure, binding, read, reporter);
    }
  },
};
