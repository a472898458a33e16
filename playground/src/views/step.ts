/** Forwards and backwards through a recorded run. */
import { type Explanation, explain, type Moment, type Timeline } from "amphis";
import { Console } from "../console/console.ts";
import { button, element, setAvailable } from "../dom.ts";
import type { Tint } from "../editor/marks.ts";
import { type IconName, icon } from "../icons.ts";
import { Picture } from "../picture/picture.ts";
import type { Program } from "../programs/program.ts";
import { counted } from "../wording.ts";
import { type AnalysisOptions, AnalysisView } from "./analysis.ts";
import { errorLine } from "./parts.ts";
import type { Bench } from "./view.ts";

const VALUES_CUT = "Some values are too large to show in full, and were cut.";

function lineOf(moment: Moment): number {
  return moment.frames[moment.frames.length - 1].line;
}

function narrate(moment: Moment): string {
  const { event, frames, value } = moment;
  const { name, line } = frames[frames.length - 1];
  if (event === "line") return `Line ${line} is about to run.`;
  if (event === "exception") return `Line ${line} raised ${value}`;
  if (event === "end") return "The program has finished.";
  return `${name} ${event}s${typeof value === "string" ? ` ${value}` : ""}.`;
}

function tintsFor(moment: Moment, before: Moment | undefined): Tint[] {
  const line = lineOf(moment);
  if (moment.event === "end") return [{ line, kind: "previous" }];
  const current: Tint = { line, kind: moment.event === "exception" ? "error" : "next" };
  return before === undefined || lineOf(before) === line
    ? [current]
    : [{ line: lineOf(before), kind: "previous" }, current];
}

export class StepView extends AnalysisView {
  private moments: Timeline["moments"] = [];
  private output = "";
  private position = 0;
  private readonly picture = new Picture();
  private readonly printed = new Console("Output so far", "Nothing has been printed yet.");
  private readonly slider = element("input", { type: "range", min: 1, "aria-label": "Step" });
  private readonly counter = element("span", "counter");
  private readonly narration = element("p", { class: "narration", "aria-live": "polite" });
  private readonly valuesCut = element("p", "cut", VALUES_CUT);
  private readonly backwards = [
    this.control("first", "First step", () => 0),
    this.control("back", "Step back", () => this.position - 1),
  ];
  private readonly forwards = [
    this.control("forward", "Step forward", () => this.position + 1),
    this.control("last", "Last step", () => this.moments.length - 1),
  ];
  private readonly controls = element("div", "stepper", ...this.backwards, this.slider, ...this.forwards, this.counter);

  constructor(bench: Bench) {
    super(bench, {
      name: "step",
      title: "Step through",
      invitation: "Go through the run a line at a time, and watch its names and objects change.",
      action: "Step through this program",
      progress: "Recording the run…",
    });
    this.slider.addEventListener("input", () => this.goTo(this.slider.valueAsNumber - 1));
    this.controls.addEventListener("keydown", (event) => this.obeyKey(event));
  }

  protected async analyse({ source, dialect }: Program, options: AnalysisOptions): Promise<string> {
    const explanation = await explain(source, { ...options, dialect, timeline: true });
    this.present(explanation);
    return `${counted(this.moments.length, "step")} recorded`;
  }

  private present({ timeline, output, error }: Explanation): void {
    this.moments = timeline?.moments ?? [];
    this.output = output;
    if (this.moments.length === 0) {
      this.show(
        element("p", {}, "The program could not start."),
        error !== null && errorLine(this.bench.editor, error),
      );
      return;
    }
    const cut = `This is a long run. It was cut after its first ${counted(this.moments.length, "step")}.`;
    this.slider.max = String(this.moments.length);
    this.show(
      element(
        "div",
        "stepping",
        this.controls,
        timeline?.isCut && element("p", "cut", cut),
        this.narration,
        this.picture.element,
        this.valuesCut,
        this.printed.element,
      ),
    );
    this.goTo(0);
  }

  private control(name: IconName, label: string, target: () => number): HTMLElement {
    const attributes = { class: name === "forward" ? "primary" : "plain", "aria-label": label, title: label };
    return button(attributes, () => this.goTo(target()), icon(name));
  }

  /** The slider has these keys of its own accord. */
  private obeyKey(event: KeyboardEvent): void {
    const { position, moments } = this;
    const targets = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: moments.length - 1 };
    const target = Object.entries(targets).find(([key]) => key === event.key)?.[1];
    if (target === undefined || event.target === this.slider || event.altKey) return;
    event.preventDefault();
    this.goTo(target);
  }

  private goTo(position: number): void {
    const { moments } = this;
    if (position < 0 || position >= moments.length) return;
    const [moment, before] = [moments[position], position > 0 ? moments[position - 1] : undefined];
    this.position = position;
    this.drawControls();
    this.narration.textContent = narrate(moment);
    this.narration.classList.toggle("raised", moment.event === "exception");
    this.valuesCut.hidden = !moment.isCut;
    this.picture.show(moment, before);
    // 2.7 ends an unfinished line as it exits, and exit functions may print too.
    this.printed.replace(moment.event === "end" ? this.output : this.output.slice(0, moment.outputLength));
    this.setMarks({ tints: tintsFor(moment, before) });
    if (this.isFresh) this.bench.editor.reveal(lineOf(moment));
  }

  private drawControls(): void {
    const { position, moments } = this;
    this.slider.valueAsNumber = position + 1;
    this.counter.textContent = `${position + 1} of ${moments.length}`;
    this.slider.ariaValueText = this.counter.textContent;
    for (const control of this.backwards) setAvailable(control, position > 0);
    for (const control of this.forwards) setAvailable(control, position < moments.length - 1);
  }
}
