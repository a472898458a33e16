/** What to try next when a program has failed: `-2` if one of its files is written in Python 2, or `explain`. */
import type { PyCode } from "../runtime/calls/code.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { ExceptionType, SyntaxErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter, type Services } from "../runtime/interpreter.ts";
import { hasType, intValue, None } from "../runtime/values.ts";
import { writeError } from "../tracebacks/display.ts";
import { textOfUnits } from "../types/str/building.ts";
import type { Invocation } from "./invocation.ts";

const ADVICE = "This looks like Python 2. To run it as Python 2.7, use: amphis -2\n";

const latest: { error?: PyException; isPython2?: () => boolean } = {};

/** A source that could not even be decoded has no column. */
function isAboutSyntax(error: PyException): boolean {
  return hasType(error, SyntaxErrorType) && (intValue(error.fields?.offset ?? None) ?? -1) >= 0;
}

/** Compiles as `compile` does, and remembers the last file or main program that failed. */
export function watchingFailures(compile: Services["compile"], isPython2: (source: string) => boolean): typeof compile {
  return (source, options): PyCode => {
    const depth = currentDepth();
    if (options.typing !== undefined || (typeof source === "string" && depth > 0)) return compile(source, options);
    try {
      return compile(source, options);
    } catch (thrown) {
      latest.error = caught(thrown, depth);
      latest.isPython2 = () => isPython2(typeof source === "string" ? source : textOfUnits(source));
      throw latest.error;
    }
  };
}

export function adviseOn(error: PyException): void {
  if (error === latest.error && isAboutSyntax(error) && latest.isPython2?.()) writeError(ADVICE);
}

function shellWord(word: string): string {
  return /^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Only a person at a terminal is told, so that what other programs read stays as CPython's. */
export function offerExplanation(error: PyException, { program, dialect, args = [], explains }: Invocation): void {
  const isExplicable =
    hasType(error, ExceptionType) && !hasType(error, SyntaxErrorType) && error.traceback !== undefined;
  if (!isExplicable || explains !== undefined || program.kind === "module" || program.kind === "stdin") return;
  const { host } = interpreter.services;
  if (!host.isTerminal(2)) return;
  const words = [
    ...(dialect === "2.7" ? ["-2"] : []),
    ...(program.kind === "file" ? [program.path] : ["-c", program.source]),
    ...args,
  ];
  const command = words.map(shellWord).join(" ");
  const fitsOnLine = command.length < 80 && !/\p{Cc}/u.test(command);
  host.write(2, new TextEncoder().encode(`To see why, run: amphis explain ${fitsOnLine ? command : "..."}\n`));
}
