/** Suggesting `-2` when a program ends because one of its files is written in Python 2. */
import type { PyCode } from "../runtime/calls/code.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { SyntaxErrorType } from "../runtime/exceptions/hierarchy.ts";
import type { Services } from "../runtime/interpreter.ts";
import { hasType, intValue, None } from "../runtime/values.ts";
import { writeError } from "../tracebacks/display.ts";
import { textOfUnits } from "../types/str/building.ts";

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
