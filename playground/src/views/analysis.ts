/** What Explain, Step through and Compare have in common: an invitation, a run that may ask for input, and a result. */
import { Console } from "../console/console.ts";
import { button, type Child, element, fill } from "../dom.ts";
import type { Marks } from "../editor/marks.ts";
import { icon } from "../icons.ts";
import type { Program } from "../programs/program.ts";
import type { Answer } from "../running/answers.ts";
import { describeTrouble, LIMITS } from "../running/limits.ts";
import type { Bench, View } from "./view.ts";

export interface Wording {
  readonly name: View["name"];
  readonly title: string;
  readonly invitation: string;
  /** On the button that starts it. */
  readonly action: string;
  readonly progress: string;
}

export interface AnalysisOptions {
  readonly filename: string;
  readonly limits: typeof LIMITS;
  readonly signal: AbortSignal;
  readonly stdin: () => Promise<Answer>;
  readonly onOutput: Console["write"];
}

export abstract class AnalysisView implements View {
  readonly name: View["name"];
  readonly title: string;
  private readonly banner = element("div", { class: "banner", hidden: true });
  private readonly body = element("div", "analysis-body");
  readonly element = element("div", "analysis", this.banner, this.body);
  protected readonly console = new Console("What the program printed");
  /** The program whose result is shown. */
  private program: Program | undefined = undefined;
  private ownMarks: Marks = {};
  private hasReadInput = false;

  constructor(
    protected readonly bench: Bench,
    private readonly wording: Wording,
  ) {
    this.name = wording.name;
    this.title = wording.title;
    bench.workspace.onChange(() => this.drawBanner());
    this.invite(wording.invitation);
  }

  /** Runs the program, shows the result through `show`, and gives the status to end on. */
  protected abstract analyse(program: Program, options: AnalysisOptions): Promise<string>;

  get marks(): Marks {
    return this.isFresh ? this.ownMarks : {};
  }

  /** Whether the result is that of the program as it stands. */
  protected get isFresh(): boolean {
    const { program } = this.bench.workspace;
    return this.program !== undefined && this.isSame(this.program, program);
  }

  protected isSame(shown: Program, current: Program): boolean {
    return shown.source === current.source && shown.dialect === current.dialect;
  }

  visit(): void {
    if (!this.isFresh && !this.bench.activity.isBusy) this.start();
  }

  start(): void {
    const { program } = this.bench.workspace;
    void this.bench.activity.perform(this.wording.progress, async (signal) => {
      this.reset();
      this.show(element("p", "hint", this.wording.progress), this.console.element);
      try {
        const status = await this.analyse(program, this.optionsFor(program, signal));
        this.program = program;
        return status;
      } catch (error) {
        this.invite(describeTrouble(error, signal));
        return "Stopped";
      } finally {
        this.console.flush();
        this.drawBanner();
        this.bench.refreshMarks();
      }
    });
  }

  reset(): void {
    this.program = undefined;
    this.hasReadInput = false;
    this.console.replace("");
    this.setMarks({});
    this.drawBanner();
    this.invite(this.wording.invitation);
  }

  protected show(...children: Child[]): void {
    this.keepingFocus(() => fill(this.body, ...children));
  }

  protected setMarks(marks: Marks): void {
    this.ownMarks = marks;
    this.bench.refreshMarks();
  }

  private optionsFor({ name }: Program, signal: AbortSignal): AnalysisOptions {
    const { answers, activity } = this.bench;
    const ask = (): Promise<Answer> => activity.whileSaying("Waiting for input", this.console.ask(signal));
    const read = answers.reader(ask, this.console.echo);
    const stdin = (): Promise<Answer> => {
      this.hasReadInput = true;
      return read();
    };
    return { filename: name, limits: LIMITS, signal, stdin, onOutput: this.console.write };
  }

  private invite(text: string): void {
    const start = button("primary", () => this.start(), this.wording.action);
    this.show(element("div", "invitation", icon(this.name), element("p", {}, text), start));
  }

  private drawBanner(): void {
    const isStale = this.program !== undefined && !this.isFresh;
    const askAgain = (): void => {
      this.bench.answers.forget();
      this.start();
    };
    const [text, control] = isStale
      ? ["The program has changed since this was made.", button("plain", () => this.start(), "Bring up to date")]
      : ["This run used the input that you typed.", button("plain", askAgain, "Type other input")];
    this.keepingFocus(() => fill(this.banner, element("p", {}, text), control));
    this.banner.hidden = !isStale && !(this.isFresh && this.hasReadInput);
    this.body.classList.toggle("stale", isStale);
  }

  /** A keyboard must not be sent back to the top of the page because the button that it pressed has gone. */
  private keepingFocus(change: () => void): void {
    const hadFocus = this.element.contains(document.activeElement);
    change();
    if (!hadFocus || this.element.contains(document.activeElement)) return;
    this.element.tabIndex = -1;
    this.element.focus({ preventScroll: true });
  }
}
