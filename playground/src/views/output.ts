/** A plain run, and then a prompt in the same interpreter. */
import { PythonError, Session, type SessionOptions } from "amphis";
import { Console } from "../console/console.ts";
import { Prompt, withPrompts } from "../console/prompt.ts";
import { drawTraceback, marksOfError } from "../console/traceback.ts";
import { element } from "../dom.ts";
import type { Marks, Stretch } from "../editor/marks.ts";
import type { Program } from "../programs/program.ts";
import type { Answer } from "../running/answers.ts";
import { describeTrouble, LIMITS } from "../running/limits.ts";
import type { Bench, View } from "./view.ts";

export class OutputView implements View {
  readonly name = "output";
  readonly title = "Output";
  private readonly console = new Console("Output", "Press Run, and what the program prints appears here.");
  private readonly prompt = new Prompt({
    offer: (statement, accept) => this.offer(statement, accept),
    isBusy: () => this.bench.activity.isBusy,
  });
  readonly element = element("div", "output", this.console.element, this.prompt.element);
  private session: Session | undefined = undefined;
  /** The program that the session has run. */
  private program: Program | undefined = undefined;
  private errorMarks: Marks = {};

  constructor(private readonly bench: Bench) {
    bench.workspace.onChange((change) => {
      if (change !== "dialect" || this.session === undefined) return;
      this.closeSession();
      this.console.writeLine(`The prompt starts afresh, in Python ${bench.workspace.program.dialect}.`, "note");
    });
  }

  get marks(): Marks {
    return this.program === this.bench.workspace.program ? this.errorMarks : {};
  }

  start(): void {
    const { activity, workspace, answers } = this.bench;
    const { program } = workspace;
    void activity.perform("Running…", (signal) => {
      this.reset();
      this.program = program;
      answers.forget();
      const stdin = answers.reader(() => this.ask(signal));
      return this.report(this.openSession().run(program.source, { filename: program.name, stdin, signal }), signal);
    });
  }

  reset(): void {
    this.closeSession();
    this.console.replace("");
    this.program = undefined;
    this.setErrorMarks({});
  }

  private async offer(statement: string, accept: () => void): Promise<boolean> {
    let isComplete = true;
    const carryOut = async (session: Session, signal: AbortSignal): Promise<void> => {
      signal.addEventListener("abort", () => session.close());
      isComplete = await session.isComplete(statement);
      if (!isComplete) return;
      accept();
      this.console.scrollToEnd();
      this.console.writeLine(withPrompts(statement), "typed");
      await session.run(statement, { echo: true, stdin: () => this.ask(signal), signal });
    };
    await this.bench.activity.perform("Running…", async (signal) => {
      const status = await this.report(carryOut(this.openSession(), signal), signal);
      return isComplete ? status : "Waiting for the rest. An empty line ends a block";
    });
    return isComplete;
  }

  private openSession(): Session {
    const { dialect } = this.bench.workspace.program;
    const options: SessionOptions = { dialect, limits: LIMITS, onOutput: this.console.write };
    this.session ??= new Session(options);
    return this.session;
  }

  private closeSession(): void {
    this.session?.close();
    this.session = undefined;
  }

  private ask(signal: AbortSignal): Promise<Answer> {
    return this.bench.activity.whileSaying("Waiting for input", this.console.ask(signal));
  }

  /** Waits for a run, says how it ended if it ended badly, and gives the status. */
  private async report(running: Promise<unknown>, signal: AbortSignal): Promise<string> {
    try {
      await running;
      return "Finished";
    } catch (error) {
      if (error instanceof PythonError && !this.session?.isClosed) return this.showError(error);
      this.closeSession();
      this.console.writeLine(`${describeTrouble(error, signal)} The variables are gone.`, "note");
      return "Stopped";
    } finally {
      this.console.flush();
    }
  }

  private showError(error: PythonError): string {
    const { name = "" } = this.program ?? {};
    if (error.type === "SystemExit") {
      if (error.message !== String(error.exitCode)) this.console.writeLine(error.message, "stderr");
      return `Exited with status ${error.exitCode}`;
    }
    const goTo = (place: Stretch): void => this.bench.editor.select(place);
    this.console.writeLine(error.traceback, (text) => drawTraceback(text, name, goTo));
    const marks = marksOfError(error, name);
    const line = marks.tints?.at(0)?.line;
    if (line === undefined) return `Ended with ${error.type}`;
    this.setErrorMarks(marks);
    if (this.marks === marks) this.bench.editor.reveal(line);
    return `Ended with ${error.type} on line ${line}`;
  }

  private setErrorMarks(marks: Marks): void {
    this.errorMarks = marks;
    this.bench.refreshMarks();
  }
}
