/** Exceptions that are raised in both dialects, but are not the same. */

import { quote } from "../../tracing/quoting.ts";
import { enclosing } from "../../tracing/syntax.ts";
import type { Rule } from "../blame/cause.ts";

export const errorMessage: Rule = {
  name: "error-text",
  title: "an error has another message",
  explain(parting) {
    const error = parting.twins.find(
      ([old, current]) => old.kind === "error" && (old.text !== current.text || old.type !== current.type),
    );
    const isClassName = parting.twins.some(
      ([old, current]) =>
        old.kind === "class" &&
        old.content === current.content &&
        old.text !== current.text &&
        /Error$/.test(old.text ?? ""),
    );
    if ((error === undefined && !isClassName) || parting.hasRaised) return undefined;
    const raised = parting.operands.flatMap(({ old }) => old.changes).find(({ hasRaised }) => hasRaised);
    return {
      reason: "The messages of Python's own errors, and some of their classes, differ between versions.",
      fix: "Print a message of your own, and tell errors apart by `except` clauses or by `errno`.",
      related: [[raised?.node, "the error is raised here"]],
    };
  },
};

export const exceptionClass: Rule = {
  name: "exception-class",
  title: "a handler catches an error in only one dialect",
  recognise({ node, old, current }) {
    if (!old.hasRaised || !current.hasRaised || old.value.content !== "OSError" || current.value.content !== "OSError")
      return undefined;
    return {
      at: enclosing(node, "Try")?.handlers[0]?.type,
      reason:
        "`IOError` and `OSError` are one class in 3.13. " +
        `In 2.7, a handler of the one misses ${quote(old.value.type)}.`,
      fix: "Catch `EnvironmentError`, which covers both in both.",
    };
  },
};

export const stopIteration: Rule = {
  name: "stop-iteration",
  title: "`StopIteration` ends a generator only in 2.7",
  recognise(parting) {
    if (!parting.newError.includes("generator raised StopIteration")) return undefined;
    const raised = parting.current.inputs.findLast(
      ({ hasRaised, value }) => hasRaised && value.type === "StopIteration",
    );
    return {
      at: raised?.node,
      reason: "A `StopIteration` that escapes from a generator ends it in 2.7. In 3.13 it becomes a `RuntimeError`.",
      fix: "End the generator with `return`, and catch the `StopIteration` of any `next` inside it.",
    };
  },
};
