import { describe, expect, test } from "vitest";
import { analyse } from "../../src/compiler/scopes/analyse.ts";
import { parse } from "../../src/syntax/parse.ts";
import { SourceError } from "../../src/syntax/source-error.ts";

/** Runs the whole front end. */
export function compile(source, options = {}) {
  const tree = parse(source, options);
  return { tree, analysis: analyse(tree, { source, warn: options.warn }) };
}

/** The error that a source ends in, if any. Anything but a `SourceError` fails the test. */
export function errorOf(source, options) {
  try {
    compile(source, options);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof SourceError) return thrown;
    throw thrown;
  }
}

/** Each row is a source, with the message, `[lineno, offset, end_lineno, end_offset]` and type that CPython gives. */
export function rejects(title, rows) {
  describe(title, () => {
    for (const [source, message, place, type = "SyntaxError"] of rows) {
      test(JSON.stringify(source), () => {
        const error = errorOf(source);
        expect(error).toMatchObject({ type, message });
        expect([error.line, error.offset, error.endLine, error.endOffset ?? null]).toEqual(place);
      });
    }
  });
}
