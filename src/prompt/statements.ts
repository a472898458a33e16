/** Reading one statement at the prompt. The parser asks for each further line, so it alone decides where one ends. */
import type { PyCode } from "../runtime/calls/code.ts";
import { str } from "../runtime/conversions.ts";
import { attempt, caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { ExceptionType, SyntaxErrorType, UnicodeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { hasType, PyTuple } from "../runtime/values.ts";
import { promptRules } from "./rules.ts";

const FILENAME = "<stdin>";
const EXPLAIN = /^%explain(?:[ \t]+|$)/m;

/** A statement that followed `%explain`. It is compiled only once tracing is on. */
export class Question {
  constructor(
    readonly firstLine: string,
    readonly compile: () => PyCode,
  ) {}
}

export interface LineSource {
  /** Shows a prompt and waits for a line. Gives undefined at the end of the input. */
  readLine(prompt: Uint8Array, isContinuation: boolean): Uint8Array | undefined;
}

function promptText(name: "ps1" | "ps2"): Uint8Array {
  const value = interpreter.services.sys.get(name);
  return promptRules.encode(value === undefined ? "" : (attempt(() => str(value), ExceptionType) ?? ""));
}

function decodeLine(line: Uint8Array, linesBefore: number): string {
  const depth = currentDepth();
  try {
    return promptRules.decode(line);
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (!hasType(error, UnicodeErrorType)) throw error;
    throw SyntaxErrorType.call(`(unicode error) ${str(error)}`, new PyTuple([FILENAME, linesBefore, 0, ""]));
  }
}

export class StatementReader {
  private count = 0;
  /** The last statement that compiled. It carries every `__future__` import so far. */
  private previous: PyCode | undefined = undefined;

  constructor(private readonly input: LineSource) {}

  /** Gives undefined at the end of the input. */
  read(): PyCode | Question | "idle" | undefined {
    const [primary, secondary] = [promptText("ps1"), promptText("ps2")];
    const lines: string[] = [];
    const nextLine = (): string | undefined => {
      const line = this.input.readLine(lines.length === 0 ? primary : secondary, lines.length > 0);
      if (line === undefined) interpreter.services.host.write(2, promptRules.encode("\n"));
      else lines.push(decodeLine(line, lines.length));
      return line && lines.at(-1);
    };
    const first = nextLine();
    if (first === undefined) return undefined;
    if (promptRules.idleLine.test(first)) {
      this.count++;
      return "idle";
    }
    const statement = first.replace(EXPLAIN, "");
    return statement === first
      ? this.compile(first, nextLine)
      : new Question(statement, () => this.compile(statement, nextLine));
  }

  private compile(first: string, nextLine: () => string | undefined): PyCode {
    const typing = { nextLine, finish: (source: string) => promptRules.keepSource(source, this.count++) };
    const futureAnnotations = this.previous?.unit.futureAnnotations;
    this.previous = interpreter.services.compile(first, {
      filename: FILENAME,
      mode: "single",
      typing,
      futureAnnotations,
      futureFlags: this.previous?.unit.futureFlags,
    });
    return this.previous;
  }
}
