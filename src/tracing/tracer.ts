/** Switches tracing on for the user's sources. The library runs as it always does. */

import { decodeSource } from "../codecs/source.ts";
import { compiling } from "../compiler/compile.ts";
import { frontEnd } from "../execution/compile.ts";
import { support } from "../execution/support.ts";
import { DEPTH, registers } from "../runtime/frames.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { systemText } from "../runtime/system-text.ts";
import type { Node, Span } from "../syntax/tree.ts";
import { textOfUnits } from "../types/str/building.ts";
import { isPython2 } from "./dialect.ts";
import type { Observer } from "./events.ts";
import { running } from "./frame.ts";
import { hooks, observers } from "./hooks.ts";
import { lowerTraced } from "./instrument.ts";
import { releaseAll } from "./release.ts";
import { Source } from "./source.ts";
import { isUserSource } from "./user-sources.ts";

/** The text that the parser's columns count in. */
function parsedText(input: string | Uint8Array, filename: string): string {
  if (typeof input === "string") return input;
  const isWide = input[0] >= 0xfe || input[0] === 0;
  if (!isPython2()) return decodeSource(input, filename);
  return isWide ? systemText.fromHost(decodeSource(input, filename)) : textOfUnits(input).replace(/^\xef\xbb\xbf/, "");
}

function isRoot(span: Span): span is Node {
  return "kind" in span;
}

let isReleasing = false;

function releaseBeforeCollections(): void {
  const { host } = interpreter.services;
  const collect = host.collectGarbage?.bind(host);
  if (isReleasing || collect === undefined) return;
  isReleasing = true;
  host.collectGarbage = () => {
    for (const frame of running) frame?.release();
    releaseAll();
    collect();
  };
}

/**
 * Traces the next source that is compiled, which is the program, and each file outside the library that it imports.
 * Code that is given to `exec` or `eval` is not traced. Gives the function that stops it.
 */
export function startTracing(watching: readonly Observer[]): () => void {
  const { compile } = frontEnd;
  const depth = registers[DEPTH];
  let hasProgram = false;
  Object.assign(support, hooks);
  releaseBeforeCollections();
  observers.push(...watching);
  frontEnd.compile = (input, options) => {
    const { filename } = options;
    const isProgram = !hasProgram && registers[DEPTH] === depth;
    const isTraced = isUserSource(input, filename, isProgram);
    const outer = compiling.begin;
    compiling.begin = (compilation, { span }) => {
      if (!isTraced || !isRoot(span)) return;
      hasProgram ||= isProgram;
      const file = isProgram ? undefined : systemText.toHost(filename);
      const source = new Source(span, parsedText(input, filename), file, compilation.analysis);
      for (const observer of watching) observer.watch(source);
      compilation.trace = lowerTraced;
    };
    try {
      return compile(input, options);
    } finally {
      compiling.begin = outer;
    }
  };
  return () => {
    frontEnd.compile = compile;
    observers.length = 0;
  };
}
