import type { Plan } from "./exchange.ts";
import type {
  CallOptions,
  DialectOptions,
  RunResult,
  SandboxOptions,
  StepOptions,
  StreamOptions,
  VariableOptions,
} from "./options.ts";
import { Planner } from "./planner.ts";
import { orderFor, takeSandbox } from "./sandbox/pool.ts";
import type { Sandbox } from "./sandbox/sandbox.ts";
import { Turns } from "./sandbox/turns.ts";
import { resolveLimits, SANDBOX_OPTIONS } from "./validation.ts";

export interface SessionOptions extends DialectOptions, VariableOptions, StreamOptions, SandboxOptions {}

const forgotten = new FinalizationRegistry<Sandbox>((sandbox) => sandbox.end());

/**
 * An interpreter in a sandbox of its own, which keeps its variables and files between runs. Its methods take turns.
 *
 * A `PythonError` leaves it open. A limit or an abort that stops a running program closes it.
 */
export class Session {
  readonly #planner: Planner;
  readonly #defaults: SandboxOptions;
  readonly #turns = new Turns(1);
  #sandbox: Sandbox | undefined = undefined;
  #wasClosed = false;

  constructor(options: SessionOptions = {}) {
    this.#planner = new Planner(options, SANDBOX_OPTIONS);
    this.#defaults = { limits: resolveLimits(options.limits), signal: options.signal };
  }

  get isClosed(): boolean {
    return this.#wasClosed || this.#sandbox?.isEnded === true;
  }

  run(source: string, options: StepOptions & SandboxOptions = {}): Promise<RunResult> {
    return this.#perform(() => this.#planner.run(source, options), options);
  }

  /** Calls the function that a variable holds. */
  call(name: string, args: readonly unknown[] = [], options: CallOptions & SandboxOptions = {}): Promise<RunResult> {
    return this.#perform(() => this.#planner.call(name, args, options), options);
  }

  /** False if the prompt would wait for another line after these. */
  async isComplete(source: string): Promise<boolean> {
    return (await this.#perform(() => this.#planner.check(source), {})).value === true;
  }

  /** Stops whatever is running, and frees the sandbox. */
  close(): void {
    this.#wasClosed = true;
    this.#sandbox?.end();
  }

  async #perform(plan: () => Plan, options: SandboxOptions): Promise<RunResult> {
    const signal = options.signal ?? this.#defaults.signal;
    const order = orderFor(plan(), { limits: resolveLimits(this.#defaults.limits, options.limits), signal });
    signal?.throwIfAborted();
    this.#planner.markOpened();
    const { value, stdout, stderr, files } = await this.#turns.take(signal, () => this.#open().perform(order));
    return { value, stdout, stderr, files };
  }

  #open(): Sandbox {
    if (this.isClosed) throw new Error("the session is closed");
    if (this.#sandbox === undefined) {
      this.#sandbox = takeSandbox(true);
      forgotten.register(this, this.#sandbox);
    }
    return this.#sandbox;
  }
}
