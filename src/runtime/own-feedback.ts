let copyCount = 0;

/**
 * Compiles a function afresh. All the closures of one function share what V8 has learnt of it, so a wrapper that serves
 * many classes is soon fit for none. A copy learns for itself. It may use no name but its parameters.
 */
export function withOwnFeedback<Original extends (...args: never[]) => unknown>(original: Original): Original {
  // V8 would reuse the code of an equal text.
  return new Function(`"use strict";return ${original}//${copyCount++}`)();
}
