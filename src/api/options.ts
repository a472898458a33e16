/** What the package's functions take and give. */

export type Dialect = "2.7" | "3.13";

export interface Limits {
  /** Time on the clock, not counting the queue or waiting for `stdin`. The default is 5. */
  readonly seconds?: number;
  /** The program's data and files. The default is 256. */
  readonly memoryMB?: number;
  /** `stdout` and `stderr` together. The default is 1,048,576. */
  readonly outputBytes?: number;
}

/** A string is one line, and bytes are taken as they are. Nothing at all ends the input. */
export type Input = string | Uint8Array | null | undefined;

/** What any piece of Python may be given. */
export interface StreamOptions {
  /** All of standard input, or a function that is called whenever the program waits for more. */
  readonly stdin?: string | Uint8Array | (() => Input | Promise<Input>);
  /** Files that the program can open and import. A relative path starts at its working directory, `/home`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Is given the output as it is printed. */
  readonly onOutput?: (text: string, stream: "stdout" | "stderr") => void;
}

export interface SandboxOptions {
  readonly limits?: Limits;
  /** Stops the program. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface DialectOptions {
  /** The default is "3.13". */
  readonly dialect?: Dialect;
}

export interface VariableOptions {
  /** Variables to set first. Their values are copied, and functions can be called. */
  readonly globals?: Readonly<Record<string, unknown>>;
}

export interface SourceOptions {
  /** Saves the source as this file, and runs it from there. */
  readonly filename?: string;
}

export interface EchoOptions {
  /** Prints the value of each expression statement, as the prompt does. */
  readonly echo?: boolean;
}

export interface StepOptions extends VariableOptions, SourceOptions, EchoOptions, StreamOptions {}

export interface CallOptions extends StreamOptions {
  readonly keywords?: Readonly<Record<string, unknown>>;
}

export interface RunOptions extends DialectOptions, VariableOptions, SourceOptions, StreamOptions, SandboxOptions {}

export interface ExplainOptions extends DialectOptions, SourceOptions, StreamOptions, SandboxOptions {
  /** The line whose evaluation `steps` shows. The default, "last", is the last statement. */
  readonly line?: number | "last";
  /** Adds a `timeline` of the run to the result. A program that fills it is ended there. */
  readonly timeline?: boolean;
}

/** `onOutput` is given only what has been printed when a `stdin` function is about to be called. */
export interface CompareOptions extends SourceOptions, StreamOptions, SandboxOptions {}

export interface RunResult {
  /** A copy of the last statement's value if that is an expression, and otherwise `null`. */
  readonly value: unknown;
  readonly stdout: string;
  readonly stderr: string;
  /** The files that were written: as text if they hold UTF-8, and otherwise as bytes. */
  readonly files: Record<string, string | Uint8Array>;
}
