import { Exchange, type Plan } from "./exchange.ts";
import { platform } from "./node/platform.ts";
import type { CallOptions, DialectOptions, RunResult, StepOptions, StreamOptions, VariableOptions } from "./options.ts";
import { Planner } from "./planner.ts";
import type { Answer, Question, Report } from "./sandbox/messages.ts";
import { Runner } from "./sandbox/runner.ts";
import { unpack } from "./values/unpack.ts";

export interface InterpreterOptions extends DialectOptions, VariableOptions, StreamOptions {}

const NO_LIMITS = { memoryBytes: Number.MAX_SAFE_INTEGER, outputBytes: Number.MAX_SAFE_INTEGER };

function atOnce(value: unknown): unknown {
  if (!(value instanceof Promise)) return value;
  // Its failure would otherwise end the process, on top of the error below.
  value.catch(() => {});
  throw new TypeError("an Interpreter cannot wait for an async function: use run() or a Session");
}

/** Hears the reports about one request, in the middle of the engine's work. */
class Listener {
  answer: Answer = { input: "" };
  private done: Extract<Report, { kind: "done" }> | undefined = undefined;
  /** What `onOutput` or `stdin` threw. It must not pass through the engine, so it waits for the program to end. */
  private readonly thrown: unknown[] = [];

  constructor(private readonly exchange: Exchange) {}

  hear(report: Report): void {
    this.answer = { input: "" };
    try {
      if (report.kind === "output") this.exchange.takeOutput(report.pieces);
      else if (report.kind === "done") this.done = report;
      else if (report.kind === "call" || report.kind === "input") this.answer = this.answerTo(report);
    } catch (thrown) {
      this.thrown[0] ??= thrown;
    }
  }

  conclude(): RunResult {
    if (this.thrown.length > 0 || this.done === undefined) throw this.thrown[0];
    const { result, files } = this.done;
    if ("failure" in result) throw this.exchange.errorOf(result.failure, files);
    return this.exchange.resultOf("value" in result ? unpack(result.value) : null, files);
  }

  private answerTo(question: Question): Answer {
    const { exchange } = this;
    if (question.kind === "input") return exchange.answerWithInput(atOnce(exchange.askForInput()));
    try {
      return exchange.answerWithValue(atOnce(exchange.callFunction(question.number, unpack(question.args))));
    } catch (thrown) {
      return exchange.answerWithError(thrown);
    }
  }
}

/** For trusted code: like a `Session`, but synchronous, on the caller's own thread, and with no limits. */
export class Interpreter {
  readonly #planner: Planner;
  #listener: Listener | undefined = undefined;
  readonly #runner = new Runner({
    engines: platform.engines(),
    send: (report) => this.#listener?.hear(JSON.parse(report)),
    receive: () => JSON.stringify(this.#listener?.answer),
  });

  constructor(options: InterpreterOptions = {}) {
    this.#planner = new Planner(options, []);
  }

  run(source: string, options: StepOptions = {}): RunResult {
    return this.#perform(this.#planner.run(source, options));
  }

  /** Calls the function that a variable holds. */
  call(name: string, args: readonly unknown[] = [], options: CallOptions = {}): RunResult {
    return this.#perform(this.#planner.call(name, args, options));
  }

  /** False if the prompt would wait for another line after these. */
  isComplete(source: string): boolean {
    return this.#perform(this.#planner.check(source)).value === true;
  }

  #perform(plan: Plan): RunResult {
    if (this.#listener !== undefined) throw new Error("the interpreter is already running");
    const exchange = new Exchange(plan, NO_LIMITS);
    const listener = new Listener(exchange);
    this.#planner.markOpened();
    this.#listener = listener;
    try {
      this.#runner.serve(exchange.request);
    } finally {
      this.#listener = undefined;
    }
    return listener.conclude();
  }
}
