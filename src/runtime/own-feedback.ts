let compiledCount = 0;

/** A function of these parameters. V8 would reuse the code of an equal text, and what it has learnt of that. */
export function compileAfresh(parameters: readonly string[], body: string): ReturnType<FunctionConstructor> {
  return new Function(...parameters, `"use strict";${body}//${compiledCount++}`);
}

/**
 * Copies a function. All the closures of one function share what V8 has learnt of it, so a wrapper that serves many
 * classes is soon fit for none. A copy learns for itself. It may use no name but its parameters.
 */
export function withOwnFeedback<Original extends (...args: never[]) => unknown>(original: Original): Original {
  return compileAfresh([], `return ${original}`)();
}
