/** What a session and an interpreter have in common: turning the calls of their methods into requests. */
import { type ExchangeOptions, type Plan, scriptFor } from "./exchange.ts";
import type { CallOptions, StepOptions } from "./options.ts";
import type { Work } from "./sandbox/messages.ts";
import { checkOptions, checkText, type OptionName, STREAM_OPTIONS } from "./validation.ts";
import { HostFunctions, pack } from "./values/pack.ts";

export class Planner {
  private readonly sessionFunctions = new HostFunctions();
  /** What the constructor was given for the first request to carry. */
  private opening: ExchangeOptions | undefined;

  /** `extraOptions` are those that the owner looks after itself. */
  constructor(
    private readonly defaults: ExchangeOptions,
    private readonly extraOptions: readonly OptionName[],
  ) {
    checkOptions(defaults, ["dialect", "globals", ...STREAM_OPTIONS, ...extraOptions]);
    this.opening = defaults;
  }

  run(source: string, given: StepOptions): Plan {
    checkOptions(given, ["globals", "filename", "echo", ...STREAM_OPTIONS, ...this.extraOptions]);
    const { script, options } = scriptFor(source, given);
    return this.plan({ kind: "run", script }, options);
  }

  call(name: string, args: readonly unknown[], options: CallOptions): Plan {
    checkText("the name of the function", name);
    if (!Array.isArray(args)) throw new TypeError("the arguments must be an array");
    checkOptions(options, ["keywords", ...STREAM_OPTIONS, ...this.extraOptions]);
    const [positional, keywords] = [args, options.keywords ?? {}].map((value) => pack(value, this.sessionFunctions));
    return this.plan({ kind: "call", name, args: positional, keywords }, options);
  }

  check(source: string): Plan {
    checkText("the source", source);
    return this.plan({ kind: "check", source }, { onOutput: () => {} });
  }

  /** Call when a plan has become a request that will be served. */
  markOpened(): void {
    this.opening = undefined;
  }

  private plan(work: Work, given: ExchangeOptions): Plan {
    const { dialect, onOutput, stdin } = this.defaults;
    const options = {
      dialect,
      onOutput: given.onOutput ?? onOutput,
      stdin: given.stdin ?? stdin,
      globals: { ...this.opening?.globals, ...given.globals },
      files: { ...this.opening?.files, ...given.files },
    };
    return { work, options, sessionFunctions: this.sessionFunctions };
  }
}
