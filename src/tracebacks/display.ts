/** Showing errors on `sys.stderr`. Nothing here raises: there would be no one left to tell. */
import { callMethod } from "../runtime/attributes/get.ts";
import { isTrue } from "../runtime/conversions.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { leftToDialect } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { BaseExceptionType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { systemText } from "../runtime/system-text.ts";
import { None } from "../runtime/values.ts";
import { colourPreference } from "./colours.ts";
import { exceptionName, safeText } from "./summary.ts";

export const displayRules = {
  format: (_error: PyException): string => leftToDialect(),
  formatStack: (_error: PyException): string[] => leftToDialect(),
};

function quietly<Result>(action: () => Result): Result | undefined {
  return attempt(action, BaseExceptionType);
}

/** Falls back on the descriptor if the program has lost or broken `sys.stderr`. */
export function writeError(text: string): void {
  const { sys, host } = interpreter.services;
  const stream = sys.get("stderr");
  if (stream === None) return;
  if (stream !== undefined && quietly(() => callMethod(stream, "write", text)) !== undefined) {
    quietly(() => callMethod(stream, "flush"));
  } else host.write(2, new TextEncoder().encode(systemText.toHost(text)));
}

export function wantsColour(): boolean {
  const { sys, host } = interpreter.services;
  const preference = colourPreference(host.environment());
  return preference ?? quietly(() => isTrue(callMethod(sys.get("stderr") ?? None, "isatty"))) ?? false;
}

function lastLine(error: PyException): string {
  return `${exceptionName(error.type)}: ${safeText(error, "exception")}\n`;
}

export function displayException(error: PyException): void {
  writeError(quietly(() => displayRules.format(error)) ?? lastLine(error));
}

/** Reports an exception that nothing could catch, such as one from an exit function. */
export function displayIgnored(heading: string, error: PyException): void {
  const stack = quietly(() => displayRules.formatStack(error)) ?? [];
  const title = stack.length === 0 ? [] : ["Traceback (most recent call last):"];
  writeError([heading, ...title, ...stack, lastLine(error)].join("\n"));
}
