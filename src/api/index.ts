/** The package's public surface. `docs/api.md` describes all of it. */
export type { Frame } from "../embedding/tasks.ts";
export { LimitError, PythonError } from "./errors.ts";
export { Interpreter, type InterpreterOptions } from "./interpreter.ts";
export type { Dialect, Limits, RunOptions, RunResult } from "./options.ts";
export { run } from "./run.ts";
export { Session, type SessionOptions } from "./session.ts";
export type { PythonObject } from "./values/python-object.ts";
