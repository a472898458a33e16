import type { Failure, Frame } from "../embedding/tasks.ts";
import type { Limits, RunResult } from "./options.ts";

/** The program raised an exception that nothing caught. Its `message` is Python's. */
export class PythonError extends Error {
  override readonly name = "PythonError";
  /** The name of the exception's class, such as `KeyError`. */
  readonly type: string;
  /** The innermost line of the given source that was running, if any was. */
  readonly line: number | undefined;
  /** The report that Python would print. */
  readonly traceback: string;
  /** Outermost first, and at most the innermost thousand. For a `SyntaxError`, the last is the place that it blames. */
  readonly frames: readonly Frame[];
  /** What was passed to `sys.exit`, if that was a number, and otherwise 1. */
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly files: RunResult["files"];

  constructor(failure: Failure, { stdout, stderr, files }: Omit<RunResult, "value">) {
    super(failure.message);
    this.type = failure.type;
    this.line = failure.line;
    this.traceback = failure.traceback;
    this.frames = failure.frames;
    this.exitCode = failure.exitCode;
    this.stdout = stdout;
    this.stderr = stderr;
    this.files = files;
  }
}

function describeLimit(limit: keyof Limits, amount: number): string {
  if (limit === "seconds") return `time limit of ${amount} second${amount === 1 ? "" : "s"}`;
  return limit === "memoryMB" ? `memory limit of ${amount} MB` : `output limit of ${amount} bytes`;
}

/** The program was stopped at one of its limits. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly limit: keyof Limits;
  readonly stdout: string;
  readonly stderr: string;

  constructor(limit: keyof Limits, amount: number, { stdout, stderr }: Pick<RunResult, "stdout" | "stderr">) {
    super(`the program passed its ${describeLimit(limit, amount)}`);
    this.limit = limit;
    this.stdout = stdout;
    this.stderr = stderr;
  }
}
