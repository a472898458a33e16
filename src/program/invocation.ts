/** What an interpreter is asked to do. It is plain data, so that it can cross to another thread. All text is the host's. */

export type Program =
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "command"; readonly source: string }
  | { readonly kind: "module"; readonly name: string }
  /** `name` is `sys.argv[0]`, and `start` is what has already been read. */
  | { readonly kind: "stdin"; readonly name: "-" | ""; readonly start?: Uint8Array };

export type DialectName = "2.7" | "3.13";

export interface TraceOptions {
  /** The line of the program whose evaluation `steps` shows, or "last" for its last statement. */
  readonly line?: number | "last";
}

/** What `amphis explain` is asked for. */
export interface ReportOptions extends TraceOptions {
  readonly asJson?: boolean;
}

export interface Invocation {
  readonly dialect?: DialectName;
  readonly program: Program;
  /** `sys.argv[1:]`. */
  readonly args?: readonly string[];
  /** `sys.orig_argv`. */
  readonly commandLine?: readonly string[];
  readonly executable?: string;
  /** Folders to search for modules ahead of the library, as `PYTHONPATH` gives them. */
  readonly searchPath?: readonly string[];
  readonly warningOptions?: readonly string[];
  readonly optimize?: number;
  /** `PYTHONHASHSEED`, if that is a number. */
  readonly hashSeed?: number;
  readonly unbuffered?: boolean;
  readonly ignoresEnvironment?: boolean;
  readonly isIsolated?: boolean;
  /** Leaves the program's own folder out of `sys.path`. */
  readonly hasSafePath?: boolean;
  /** Shows the prompt: after the program, or in place of a program on standard input. */
  readonly prompts?: boolean;
  /** Whether `-i` asked for the prompt. */
  readonly inspects?: boolean;
  /** Leaves out the prompt's greeting. */
  readonly isQuiet?: boolean;
  /** Runs the program with tracing on, and reports on it. */
  readonly explains?: ReportOptions;
  /** Runs the program in both dialects, and reports on that. */
  readonly compares?: { readonly asJson: boolean };
}

/** The status of a program that an uncaught `KeyboardInterrupt` ended. A process should then die of SIGINT. */
export const INTERRUPTED = -2;
