/** The entry of the chunk: one run of a comparison, from inside its interpreter. */
import { describeFailure } from "../../embedding/failure.ts";
import { failureOf, finish, flush, reportUncaught } from "../../program/ending.ts";
import { mainRules, prepareMainModule, Refusal } from "../../program/main-module.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { PyFunction, runCode } from "../../runtime/calls/function.ts";
import { loadNow } from "../../runtime/chunks.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { SyntaxErrorType, SystemExitType } from "../../runtime/exceptions/hierarchy.ts";
import { sysAttribute } from "../../runtime/module-table.ts";
import { systemText } from "../../runtime/system-text.ts";
import { hasType } from "../../runtime/values.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import { classFamilyOf } from "./families.ts";
import { UserSources } from "./sources.ts";
import type { Downfall, Summons, Testimony, WitnessHost } from "./testimony.ts";

function describe(error: PyException, sources: UserSources): Downfall {
  const [programName = ""] = sources.byName.keys();
  const failure = describeFailure(error, new Set([systemText.fromHost(programName)]));
  const frame = failure.frames.findLast(({ filename }) => sources.byName.has(filename));
  const name = frame?.filename ?? programName;
  const original = (source: string, line: number): number =>
    sources.byName.get(source)?.rewritten?.originalLine(line) ?? line;
  // A file that is not in the encoding that it should be is blamed in the message alone.
  const lineInFile = original(name, frame?.line ?? Number(/on line (\d+)/.exec(failure.message)?.[1] ?? 1));
  return {
    ...failure,
    line: failure.line && original(programName, failure.line),
    family: classFamilyOf(error.type),
    file: sources.byName.get(name)?.file,
    lineInFile,
    lineText: sources.lineText(name, lineInFile),
    isInSource: hasType(error, SyntaxErrorType) && (frame === undefined || frame === failure.frames.at(-1)),
  };
}

class Run {
  refusal: string | undefined = undefined;
  hasStarted = false;
  downfall: Downfall | undefined = undefined;

  constructor(
    private readonly host: WitnessHost,
    private readonly sources: UserSources,
  ) {}

  execute({ invocation }: Summons, signal: Int32Array): void {
    const main = prepareMainModule(invocation);
    const code = mainRules.load(main, invocation.program);
    if (code instanceof Refusal) {
      this.refusal = systemText.toHost(code.reason);
      return;
    }
    this.hasStarted = true;
    this.host.startCounting(signal);
    runCode(code, main.dict, main.dict);
  }

  /** Gives the exit status. The usual report of an exception is left out, since no two dialects word it alike. */
  end(error: PyException | undefined): number {
    const { host, sources } = this;
    const { support } = sources;
    if (isPython2()) flush("stdout");
    else if (support !== undefined) failureOf(() => callMethod(support, "end_line"));
    if (error === undefined) return finish(0);
    if (hasType(error, SystemExitType)) return finish(reportUncaught(error));
    host.isMuted = true;
    this.downfall = describe(error, sources);
    host.isMuted = false;
    let status = 1;
    failureOf(() => {
      if (sysAttribute("excepthook") instanceof PyFunction) status = reportUncaught(error);
    });
    return finish(status);
  }
}

/** Call on an interpreter that has been started up and has run nothing. */
export function witness(summons: Summons, host: WitnessHost, signal: Int32Array): Testimony {
  const conclude = summons.tracing && loadNow(import("./recorder.ts")).startRecording(host, summons.tracing.trees);
  const sources = new UserSources();
  const run = new Run(host, sources);
  const error = failureOf(() => run.execute(summons, signal));
  let exitCode = 1;
  failureOf(() => {
    if (!host.isOver) exitCode = run.end(error);
  });
  const { refusal, hasStarted, downfall } = run;
  const { rewrites, mayHaveSets } = sources;
  return { refusal, hasStarted, mayHaveSets, exitCode, downfall, rewrites, trace: conclude?.(error) };
}
