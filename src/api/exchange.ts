/** The caller's side of one request, whichever thread serves it: what is sent, and what is made of each report. */
import { type Content, contentOf, fromBase64 } from "../embedding/content.ts";
import type { Failure, Script } from "../embedding/tasks.ts";
import { PythonError } from "./errors.ts";
import type {
  DialectOptions,
  EchoOptions,
  RunResult,
  SourceOptions,
  StreamOptions,
  VariableOptions,
} from "./options.ts";
import type { Answer, Files, Request, Stream, Work } from "./sandbox/messages.ts";
import { checkText, isContent } from "./validation.ts";
import { HostFunctions, pack } from "./values/pack.ts";
import { defineKey } from "./values/unpack.ts";

export type ExchangeOptions = DialectOptions & VariableOptions & StreamOptions;

export interface Plan {
  readonly work: Work;
  readonly options: ExchangeOptions;
  /** A session's functions, which outlast each request. */
  readonly sessionFunctions?: HostFunctions;
}

/** The script for a source, and the options with the source among their files if it is to be one. */
export function scriptFor<Options extends ExchangeOptions & SourceOptions & EchoOptions>(
  source: string,
  options: Options,
): { script: Script; options: Options } {
  checkText("the source", source);
  const { filename, echo } = options;
  if (filename === undefined) return { script: { kind: echo ? "statement" : "text", source }, options };
  if (echo) throw new TypeError("a file cannot be run with echo");
  const files = { ...options.files, [filename]: source };
  return { script: { kind: "file", path: filename }, options: { ...options, files } };
}

function filesOf(files: Files): RunResult["files"] {
  const record = {};
  for (const [path, content] of files) {
    defineKey(record, path, typeof content === "string" ? content : fromBase64(content.base64));
  }
  return record;
}

export class Exchange {
  readonly output = { stdout: "", stderr: "" };
  /** Made at once, so that nothing the caller changes later can reach the guest. */
  readonly request: string;
  readonly dialect: Request["dialect"];
  private readonly functions: HostFunctions;
  private readonly options: ExchangeOptions;

  constructor({ work, options, sessionFunctions }: Plan, limits: Pick<Request, "memoryBytes" | "outputBytes">) {
    const { dialect = "3.13", globals, files = {}, stdin = "" } = options;
    this.options = options;
    this.dialect = dialect;
    this.functions = sessionFunctions ?? new HostFunctions();
    const request: Request = {
      work,
      dialect,
      isSession: sessionFunctions !== undefined,
      globals: globals && pack(globals, this.functions),
      files: Object.entries(files).map(([path, data]) => [path, contentOf(data)]),
      stdin: typeof stdin === "function" ? "" : contentOf(stdin),
      asksForInput: typeof stdin === "function",
      ...limits,
    };
    this.request = JSON.stringify(request);
  }

  /** Whether the guest may have to wait for an answer. */
  get mayBeAsked(): boolean {
    return typeof this.options.stdin === "function" || !this.functions.isEmpty;
  }

  takeOutput(pieces: readonly (readonly [Stream, string])[]): void {
    for (const [stream, text] of pieces) {
      this.output[stream] += text;
      this.options.onOutput?.(text, stream);
    }
  }

  /** These two give what the caller's function gave, which may be a promise. */
  callFunction(number: number, args: unknown): unknown {
    const called = this.functions.at(number);
    if (called === undefined || !Array.isArray(args)) throw new Error("there is no such function");
    return Reflect.apply(called, undefined, args);
  }

  askForInput(): unknown {
    const { stdin } = this.options;
    return typeof stdin === "function" ? stdin() : undefined;
  }

  answerWithValue(value: unknown): Answer {
    return { value: pack(value, this.functions) };
  }

  /** Only the message crosses: the stack would tell the guest about the caller's files. */
  answerWithError(thrown: unknown): Answer {
    const hasMessage = typeof thrown === "object" && thrown !== null && "message" in thrown;
    return { error: String(hasMessage ? thrown.message : thrown) };
  }

  answerWithInput(given: unknown): Answer {
    if (given === undefined || given === null) return { input: "" };
    if (!isContent(given)) throw new TypeError("stdin() must give a string, a Uint8Array, or null at the end");
    const input: Content = typeof given === "string" && !given.endsWith("\n") ? `${given}\n` : contentOf(given);
    return { input };
  }

  resultOf(value: unknown, files: Files): RunResult {
    return { value, ...this.output, files: filesOf(files) };
  }

  errorOf(failure: Failure, files: Files): PythonError {
    return new PythonError(failure, { ...this.output, files: filesOf(files) });
  }
}
