/** Choosing the dialect by a program's `#!` line, when no option has chosen it. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { isFailure } from "../hosts/host.ts";
import { outcomeOf } from "../hosts/node/outcome.ts";
import type { DialectName, Invocation } from "../program/invocation.ts";

const LONGEST_LINE = 256;
const PYTHON_2 = /^\ufeff?#![^\r\n]*?\b(?:python|pypy)2(?:\.\d+)*(?![^\s])/;

function dialectOf(start: Buffer): DialectName {
  const isWide = start[0] === 0xff && start[1] === 0xfe;
  return PYTHON_2.test(start.toString(isWide ? "utf16le" : "utf8")) ? "2.7" : "3.13";
}

/** Reads at least to the end of the first line. A failure is left for the engine to meet again and report. */
function readStart(descriptor: number): Buffer {
  const data = Buffer.alloc(LONGEST_LINE);
  let size = 0;
  while (size < data.length && !data.includes("\n")) {
    const count = outcomeOf(() => readSync(descriptor, data, size, data.length - size, null));
    if (isFailure(count) || count === 0) break;
    size += count;
  }
  return data.subarray(0, size);
}

/** A named pipe cannot be read twice, so it is left alone. */
function dialectOfFile(path: string): DialectName {
  const descriptor = outcomeOf(() => (statSync(path).isFile() ? openSync(path, "r") : undefined));
  if (typeof descriptor !== "number") return "3.13";
  const start = readStart(descriptor);
  closeSync(descriptor);
  return dialectOf(start);
}

export function withDialect(invocation: Invocation): Invocation {
  const { dialect, program, prompts } = invocation;
  if (dialect !== undefined) return invocation;
  if (program.kind === "file") return { ...invocation, dialect: dialectOfFile(program.path) };
  if (program.kind !== "stdin" || prompts) return invocation;
  const start = readStart(0);
  return { ...invocation, dialect: dialectOf(start), program: { ...program, start } };
}
