/** Likely mistakes, underlined in the editor, and the steps of whichever line is chosen. */
import { type Explanation, explain, type Place } from "amphis";
import { type Child, element, fill } from "../dom.ts";
import type { Underline } from "../editor/marks.ts";
import type { Program } from "../programs/program.ts";
import { describeTrouble, LIMITS } from "../running/limits.ts";
import { counted, errorText } from "../wording.ts";
import { type AnalysisOptions, AnalysisView } from "./analysis.ts";
import { errorLine, findingCard, isInProgram, section } from "./parts.ts";
import { stepTree } from "./step-tree.ts";
import type { Bench } from "./view.ts";

/** The cursor may be only passing through a line. */
const SETTLING_MILLISECONDS = 150;
const DIFFERED = "The program was run again for these steps, and this time it printed something else.";

function underlinesOf({ findings, error }: Explanation): Underline[] {
  const underlines = findings.flatMap((finding): Underline[] => {
    const others = finding.labels.slice(1).filter(isInProgram);
    const hints = others.map((place): Underline => ({ place, severity: "info", message: place.text }));
    return isInProgram(finding) ? [{ place: finding, severity: "warning", message: finding.message }, ...hints] : hints;
  });
  const line = error?.line ?? undefined;
  const isUnexplained = error !== null && line !== undefined && findings.length === 0;
  return isUnexplained ? [{ place: { line }, severity: "error", message: errorText(error) }] : underlines;
}

export class ExplainView extends AnalysisView {
  private readonly stepsPart = element("div", "line-steps");
  private first: Explanation | undefined = undefined;
  /** Each line takes a run of its own. */
  private readonly byLine = new Map<number, Explanation>();
  private line: number | undefined = undefined;
  private timer: number | undefined = undefined;
  private isFetching = false;

  constructor(bench: Bench) {
    super(bench, {
      name: "explain",
      title: "Explain",
      invitation: "Find likely mistakes, and see how any line was worked out.",
      action: "Explain this program",
      progress: "Explaining…",
    });
    bench.editor.onLineChosen((line) => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.choose(line), SETTLING_MILLISECONDS);
    });
  }

  protected async analyse(program: Program, options: AnalysisOptions): Promise<string> {
    const first = await explain(program.source, { ...options, dialect: program.dialect });
    const { findings, error, output, steps } = first;
    const lastLine = steps.at(0)?.place?.line;
    this.first = first;
    this.byLine.clear();
    if (lastLine !== undefined) this.byLine.set(lastLine, first);
    const withoutFindings = error === null ? "No likely mistakes" : "No likely cause was found";
    const verdict = findings.length === 0 ? withoutFindings : counted(findings.length, "likely mistake");
    this.show(
      error !== null && errorLine(this.bench.editor, error),
      section(verdict, ...findings.map((finding) => findingCard(this.bench.editor, finding))),
      this.stepsPart,
      output !== "" && section("Output", this.console.element),
    );
    const line = findings.find(isInProgram)?.line ?? error?.line ?? lastLine ?? 1;
    this.bench.editor.reveal(line);
    await this.showLine(line, program, options.signal);
    return verdict;
  }

  private choose(line: number): void {
    const { activity, workspace } = this.bench;
    const isInTheWay = activity.isBusy && !this.isFetching;
    if (!this.isFresh || line === this.line || isInTheWay || this.element.offsetParent === null) return;
    const { program } = workspace;
    void activity.perform(`Explaining line ${line}…`, async (signal) => {
      await this.showLine(line, program, signal);
      this.revealSteps();
      return signal.aborted ? "Stopped" : `Showing the steps of line ${line}`;
    });
  }

  private async showLine(line: number, program: Program, signal: AbortSignal): Promise<void> {
    const draw = (...children: Child[]): void => fill(this.stepsPart, section(`Steps of line ${line}`, ...children));
    this.line = line;
    this.point(undefined);
    draw(element("p", "hint", "Working it out…"));
    this.isFetching = true;
    try {
      const explanation = this.byLine.get(line) ?? (await this.fetch(line, program, signal));
      this.byLine.set(line, explanation);
      draw(...this.describeSteps(explanation));
    } catch (error) {
      this.line = undefined;
      draw(element("p", "hint", describeTrouble(error, signal)));
    } finally {
      this.isFetching = false;
    }
  }

  private fetch(line: number, { source, dialect, name }: Program, signal: AbortSignal): Promise<Explanation> {
    const stdin = this.bench.answers.repeater();
    return explain(source, { dialect, filename: name, line, limits: LIMITS, signal, stdin });
  }

  private describeSteps({ steps, output }: Explanation): Child[] {
    return [
      output !== this.first?.output && element("p", "cut", DIFFERED),
      steps.length === 0 ? element("p", {}, "Nothing on this line was run.") : stepTree(steps, (at) => this.point(at)),
      element("p", "hint", "Click on another line, or move the cursor to it, to see its steps."),
    ];
  }

  private revealSteps(): void {
    const scroller = this.stepsPart.parentElement;
    if (scroller === null) return;
    const { top, bottom } = this.stepsPart.getBoundingClientRect();
    const frame = scroller.getBoundingClientRect();
    scroller.scrollTop += Math.min(top - frame.top, Math.max(bottom - frame.bottom, 0));
  }

  /** Draws the marks, with the source of one step picked out. */
  private point(place: Place | undefined): void {
    const underlines = this.first === undefined ? [] : underlinesOf(this.first);
    const tints = this.line === undefined ? [] : [{ line: this.line, kind: "chosen" } as const];
    this.setMarks({ underlines, tints, spotlight: place && isInProgram(place) ? place : undefined });
  }
}
