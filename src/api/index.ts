/** The package's public surface. `docs/api.md` describes all of it. */
export type { Behaviour, Comparison, Difference, Rewrite } from "../compare/results.ts";
export type { Frame } from "../embedding/tasks.ts";
export type { Explanation, Finding, Step } from "../explain/results.ts";
export type { HeapObject, Moment, Timeline } from "../explain/timeline/results.ts";
export type { Label, Place, ProgramError } from "../reports/results.ts";
export { compare } from "./compare.ts";
export { LimitError, PythonError } from "./errors.ts";
export { explain } from "./explain.ts";
export { Interpreter, type InterpreterOptions } from "./interpreter.ts";
export type { CompareOptions, Dialect, ExplainOptions, Limits, RunOptions, RunResult } from "./options.ts";
export { run } from "./run.ts";
export { Session, type SessionOptions } from "./session.ts";
export type { PythonObject } from "./values/python-object.ts";
