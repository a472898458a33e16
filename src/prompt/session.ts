/** A run that ends at the interactive prompt. */
import { isFailure } from "../hosts/host.ts";
import { tryReadFile } from "../imports/files.ts";
import { exitOrReport, failureOf, flush, report } from "../program/ending.ts";
import type { Invocation } from "../program/invocation.ts";
import { runMainModule } from "../program/main-module.ts";
import { runCode } from "../runtime/calls/function.ts";
import { loadNow } from "../runtime/chunks.ts";
import { str } from "../runtime/conversions.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { PyModule } from "../runtime/module.ts";
import { fromHostText } from "../runtime/strings.ts";
import { writeError } from "../tracebacks/display.ts";
import { osError } from "../types/exception/os-error.ts";
import { complete } from "./completion.ts";
import { EditedInput } from "./edited-input.ts";
import { PlainInput } from "./plain-input.ts";
import { Question, StatementReader } from "./statements.ts";

function greet(): void {
  const [version, platform] = ["version", "platform"].map((name) => str(interpreter.services.sys.get(name) ?? ""));
  writeError(
    `Python ${version} on ${platform}\nType "help", "copyright", "credits" or "license" for more information.\n`,
  );
}

function runStartUpFile(main: PyModule): void {
  const { host, compile } = interpreter.services;
  const filename = fromHostText(host.environment().PYTHONSTARTUP ?? "");
  if (filename === "") return;
  const source = tryReadFile(filename);
  if (isFailure(source)) {
    writeError("Could not open PYTHONSTARTUP\n");
    throw osError(source.failure, filename);
  }
  main.dict.set("__file__", filename);
  runCode(compile(source, { filename, mode: "exec" }), main.dict, main.dict);
}

/** Runs what comes before the first prompt. Gives a status if there is to be none. */
function runOpening(main: PyModule, { program, isQuiet, ignoresEnvironment }: Invocation): number | undefined {
  const hasProgram = program.kind !== "stdin";
  if (!hasProgram && !isQuiet) greet();
  const error = failureOf(() => {
    if (hasProgram) runMainModule(main, program);
    else if (!ignoresEnvironment) runStartUpFile(main);
  });
  // Not even `SystemExit` keeps the user from looking at what the program left.
  const status = error && (hasProgram ? report(error) : exitOrReport(error));
  if (program.kind !== "module") for (const name of ["__file__", "__cached__"]) main.dict.delete(name);
  return status;
}

function answer({ firstLine, compile }: Question, main: PyModule): void {
  const { explainStatement } = loadNow(import("../explain/prompt.ts"));
  const error = explainStatement(firstLine, () => runCode(compile(), main.dict, main.dict));
  if (error !== undefined) throw error;
}

function runStatements(main: PyModule, reader: StatementReader): number {
  for (let hasEnded = false; !hasEnded; ) {
    flush("stderr");
    flush("stdout");
    const error = failureOf(() => {
      const code = reader.read();
      hasEnded = code === undefined;
      if (code instanceof Question) answer(code, main);
      else if (typeof code === "object") runCode(code, main.dict, main.dict);
    });
    const status = error && exitOrReport(error);
    if (status !== undefined) return status;
  }
  return 0;
}

/** Gives the exit status. */
export function runWithPrompt(main: PyModule, invocation: Invocation): number {
  const { host, sys } = interpreter.services;
  const input = host.lineEditor
    ? new EditedInput(host, host.lineEditor, (before) => complete(main, before))
    : new PlainInput(host);
  const status = runOpening(main, invocation);
  if (status !== undefined) return status;
  sys.setDefault("ps1", ">>> ");
  sys.setDefault("ps2", "... ");
  return runStatements(main, new StatementReader(input));
}
