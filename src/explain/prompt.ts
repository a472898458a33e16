/** `%explain STATEMENT` at the prompt. */
import { failureOf, flush } from "../program/ending.ts";
import { styleFor, writeAll } from "../reports/streams.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { startExplaining } from "./explain.ts";
import { reportText } from "./report.ts";

const USAGE = "Type a statement after %explain, as in: %explain [1, 2] < [1, 3]\n";

/** `run` compiles the statement and runs it. Gives what that raised. */
export function explainStatement(firstLine: string, run: () => void): PyException | undefined {
  const { host } = interpreter.services;
  if (/^\s*(#.*)?$/s.test(firstLine)) return void writeAll(host, 2, USAGE);
  const conclude = startExplaining({ line: "last" });
  const error = failureOf(run);
  const diagnosis = conclude(error);
  flush("stdout");
  if (diagnosis.steps.length > 0) writeAll(host, 2, reportText(diagnosis, "<stdin>", styleFor(host)));
  return error;
}
