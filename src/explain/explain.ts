/** The entry of the chunk: a run with tracing on, and what came of it. */

import type { TraceOptions } from "../program/invocation.ts";
import type { ProgramError } from "../reports/results.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import { SyntaxErrorType, SystemExitType } from "../runtime/exceptions/hierarchy.ts";
import { systemText } from "../runtime/system-text.ts";
import { hasType } from "../runtime/values.ts";
import { type Observer, on } from "../tracing/events.ts";
import type { Frame } from "../tracing/frame.ts";
import { type Source, sourceOf } from "../tracing/source.ts";
import { startTracing } from "../tracing/tracer.ts";
import { numberIn, textIn } from "../tracing/values/inspect.ts";
import { messageOf } from "../tracing/values/show.ts";
import { Findings } from "./findings.ts";
import type { Diagnosis } from "./results.ts";
import { StepRecorder } from "./steps/recorder.ts";

/** Overhears what is needed to describe an exception, since calling its `__str__` once more could be noticed. */
class ErrorWitness implements Observer {
  private readonly lines = new WeakMap<PyException, number>();
  private readonly texts = new WeakMap<PyException, string>();

  watch(source: Source): void {
    for (const method of source.all("FunctionDef").filter(({ name }) => name === "__str__")) {
      on(method, "return", (frame, text) => {
        const [self] = frame.variables().values();
        if (self instanceof PyException) this.texts.set(self, systemText.toHost(textIn(text) ?? ""));
      });
    }
  }

  raised({ site: { node } }: Frame, error: PyException): void {
    if (!this.lines.has(error) && sourceOf(node).file === undefined) this.lines.set(error, node.line);
  }

  describe(error: PyException): ProgramError {
    const type = systemText.toHost(error.type.name);
    const line = this.lines.get(error);
    if (line !== undefined || !hasType(error, SyntaxErrorType)) {
      return { type, message: this.texts.get(error) ?? messageOf(error), line: line ?? null };
    }
    return {
      type,
      message: systemText.toHost(textIn(error.fields?.msg) ?? ""),
      line: numberIn(error.fields?.lineno) ?? null,
    };
  }
}

/**
 * Starts to trace the next source that is compiled. Gives the function to call when it has run, with the exception
 * that ended it.
 */
export function startExplaining(
  { line }: TraceOptions,
  others: readonly Observer[] = [],
): (error: PyException | undefined) => Diagnosis {
  const [findings, steps, witness] = [new Findings(), new StepRecorder(line), new ErrorWitness()];
  const stop = startTracing([findings, steps, witness, ...others]);
  return (ending) => {
    stop();
    const error = ending === undefined || hasType(ending, SystemExitType) ? undefined : ending;
    return {
      error: error ? witness.describe(error) : null,
      steps: steps.conclude(),
      findings: findings.conclude(error),
    };
  };
}
