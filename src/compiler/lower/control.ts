/** `break`, `continue` and `return`, and the clean-ups that they pass through. */

import type { Span } from "../../syntax/tree.ts";
import { ABSENT, integer, type Local, type Operand } from "../ir.ts";
import { isAbsent, isSame } from "./builder.ts";
import type { Context, Jump } from "./context.ts";
import { releaseGenerators } from "./owned-generators.ts";

/** Closes the generators of the loops that a jump leaves before it meets a clean-up. */
function leaveLoops(context: Context, kind: Jump, span: Span): void {
  if (kind === "continue") return;
  for (const enclosure of context.enclosures.toReversed()) {
    if (enclosure.kind === "cleanup") return;
    releaseGenerators(context, enclosure.owned, span);
    if (kind === "break") return;
  }
}

export function jump(context: Context, kind: Jump, span: Span): void {
  const { builder } = context;
  leaveLoops(context, kind, span);
  const enclosure = context.enclosures.findLast((candidate) => candidate.kind === "cleanup" || kind !== "return");
  if (enclosure === undefined) builder.add({ kind: "return", value: context.returned });
  else if (enclosure.kind === "loop") builder.leave(kind === "break" ? enclosure.break : enclosure.continue);
  else {
    if (!enclosure.jumps.includes(kind)) enclosure.jumps.push(kind);
    builder.move(enclosure.pending, integer(enclosure.jumps.indexOf(kind)), span);
    builder.leave(enclosure.end);
  }
}

export function returnValue(context: Context, value: Operand, span: Span): void {
  if (context.enclosures.some((enclosure) => enclosure.kind === "cleanup")) {
    context.builder.move(context.returned, value, span);
    jump(context, "return", span);
  } else {
    leaveLoops(context, "return", span);
    context.builder.add({ kind: "return", value });
  }
}

export function reraise(context: Context, error: Operand): void {
  context.builder.add({ kind: "raise", error, span: undefined });
}

/**
 * Runs `cleanup` however `body` ends, then carries on with what was under way. `cleanup` gets the exception, or
 * absent, in a local that it may clear to swallow it. It is lowered once, so nesting cannot multiply the code.
 */
export function withCleanup(context: Context, span: Span, body: () => void, cleanup: (error: Local) => void): void {
  const { builder } = context;
  const [error, pending, returned] = [builder.temporary(), builder.temporary(), builder.temporary()];
  const jumps: Jump[] = [];
  builder.move(error, ABSENT, span);
  builder.move(pending, ABSENT, span);
  builder.block((end) => {
    context.enclosures.push({ kind: "cleanup", end, pending, jumps });
    builder.attempt(body, error, () => {});
    context.enclosures.pop();
  });
  // A `return` in the clean-up may itself be cancelled, and must not have disturbed this one.
  if (jumps.includes("return")) builder.move(returned, context.returned, span);
  cleanup(error);
  builder.unless(isAbsent(error, span), () => reraise(context, error));
  for (const [index, kind] of jumps.entries()) {
    builder.when(isSame(pending, integer(index), span), () => {
      if (kind === "return") builder.move(context.returned, returned, span);
      jump(context, kind, span);
    });
  }
}

/** Runs `body` with `error` as the exception being handled. If `error` is absent, that stays as it is. */
export function whileHandling(context: Context, error: Operand, span: Span, body: () => void): void {
  const { builder } = context;
  const saved = builder.compute({ kind: "enterHandler" }, [error], span);
  withCleanup(context, span, body, () => builder.run({ kind: "leaveHandler" }, [saved], span));
}
