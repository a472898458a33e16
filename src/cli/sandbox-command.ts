/** `amphis --sandbox`. The program gets its own text, its arguments and the standard streams, and nothing else. */
import { readFileSync, writeSync } from "node:fs";
import { basename } from "node:path";
import { LimitError, PythonError } from "../api/errors.ts";
import type { Plan } from "../api/exchange.ts";
import type { Limits } from "../api/options.ts";
import { orderFor, performInPool } from "../api/sandbox/pool.ts";
import { isFailure } from "../hosts/host.ts";
import { outcomeOf } from "../hosts/node/outcome.ts";
import type { Invocation } from "../program/invocation.ts";

/** As with the `timeout` command. */
const LIMIT_STATUS = 124;
const TROUBLE_STATUS = 2;

/** The output has to be out before the process exits. If its reader has left, there is no more to do. */
function write(text: string, stream: "stdout" | "stderr"): void {
  const data = Buffer.from(text);
  for (let written = 0; written < data.length; ) {
    const count = outcomeOf(() => writeSync(stream === "stdout" ? 1 : 2, data, written));
    if (!isFailure(count)) written += count;
    else if (count.failure !== "EAGAIN") process.exit(1);
  }
}

/** Standard input is left alone until the program wants it. */
function inputReader(): () => Promise<Uint8Array | undefined> {
  let pieces: AsyncIterator<Uint8Array> | undefined;
  return async () => {
    pieces ??= process.stdin[Symbol.asyncIterator]();
    return (await pieces.next()).value;
  };
}

function readProgram(path: string | number): Uint8Array {
  const source = outcomeOf(() => readFileSync(path));
  if (isFailure(source)) throw new Error(`can't open file '${path}': ${source.failure}`);
  return source;
}

function planFor({ program, dialect, args = [] }: Invocation): Plan {
  const options = { dialect, stdin: inputReader(), onOutput: write };
  if (program.kind === "module") throw new Error("a module cannot be run in the sandbox");
  if (program.kind === "command")
    return {
      work: { kind: "run", script: { kind: "text", source: program.source }, args, ignoresValue: true },
      options,
    };
  const path = program.kind === "file" ? basename(program.path) : "main.py";
  const source =
    program.kind === "file"
      ? readProgram(program.path)
      : Buffer.concat([program.start ?? new Uint8Array(), readProgram(0)]);
  return {
    work: { kind: "run", script: { kind: "file", path }, args, ignoresValue: true },
    options: { ...options, files: { [path]: source } },
  };
}

function report(error: unknown): number {
  if (!(error instanceof PythonError)) {
    write(`amphis: ${error instanceof Error ? error.message : error}\n`, "stderr");
    return error instanceof LimitError ? LIMIT_STATUS : TROUBLE_STATUS;
  }
  if (error.type !== "SystemExit") write(error.traceback, "stderr");
  else if (error.message !== String(error.exitCode)) write(`${error.message}\n`, "stderr");
  return error.exitCode;
}

export async function runInSandbox(invocation: Invocation, limits: Limits): Promise<never> {
  try {
    await performInPool(orderFor(planFor(invocation), { limits }));
    process.exit(0);
  } catch (error) {
    process.exit(report(error));
  }
}
