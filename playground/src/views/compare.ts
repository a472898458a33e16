/** One program in both dialects, side by side, and the lines where they part. */
import { type Comparison, compare, type Dialect, type Difference, PythonError } from "amphis";
import { Console } from "../console/console.ts";
import { type Child, element } from "../dom.ts";
import type { Underline } from "../editor/marks.ts";
import { DIALECTS, type Program } from "../programs/program.ts";
import { counted, sentence } from "../wording.ts";
import { type AnalysisOptions, AnalysisView } from "./analysis.ts";
import { errorLine, findingCard, isInProgram, lineLink, section } from "./parts.ts";
import type { Bench } from "./view.ts";

/** A console keeps only the end of its text, which must not push out the line that matters. */
const MAX_CHARACTERS_AFTER_PARTING = 4000;

function sideBySide(side: (dialect: Dialect) => Child[]): HTMLElement {
  const sides = DIALECTS.map((dialect) => {
    const name = element("span", "badge", `Python ${dialect}`);
    return element("div", `side ${dialect === "2.7" ? "old" : "new"}`, name, ...side(dialect));
  });
  return element("div", "sides", ...sides);
}

/** Where the first line starts that the two outputs do not share. */
function partingPoint(one: string, other: string): number {
  if (one === other) return one.length;
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  return one.slice(0, shared).lastIndexOf("\n") + 1;
}

function scrollWithinLog(part: Element): void {
  const log = part.closest(".log");
  log?.scrollBy(0, part.getBoundingClientRect().top - log.getBoundingClientRect().top - log.clientHeight / 2);
}

function verdictOf({ same, differences }: Comparison): string {
  if (same) return "2.7 and 3.13 behave the same";
  const first = differences.find(isInProgram);
  return first === undefined ? "2.7 and 3.13 behave differently" : `2.7 and 3.13 part at line ${first.line}`;
}

export class CompareView extends AnalysisView {
  constructor(bench: Bench) {
    super(bench, {
      name: "compare",
      title: "Compare",
      invitation: "Run the program in both 2.7 and 3.13, and see where they part and why.",
      action: "Compare 2.7 and 3.13",
      progress: "Comparing…",
    });
  }

  protected override isSame(shown: Program, current: Program): boolean {
    return shown.source === current.source;
  }

  protected async analyse({ source }: Program, options: AnalysisOptions): Promise<string> {
    try {
      return this.present(await compare(source, options));
    } catch (error) {
      if (!(error instanceof PythonError)) throw error;
      const { type, message, line = null } = error;
      const verdict = "It could not be run in either version";
      this.show(element("p", "verdict", verdict), errorLine(this.bench.editor, { type, message, line }));
      return verdict;
    }
  }

  private present(comparison: Comparison): string {
    const { differences, rewrites } = comparison;
    const { editor } = this.bench;
    const verdict = verdictOf(comparison);
    const cards = differences.map((difference) => findingCard(editor, difference, this.valuesOf(difference)));
    const changes = rewrites.map(({ line, message }) =>
      element("li", {}, lineLink(editor, { line }), ": ", ...sentence(message)),
    );
    this.show(
      element("p", "verdict", verdict),
      this.outputs(comparison),
      cards.length > 0 && section(counted(cards.length, "difference"), ...cards),
      changes.length > 0 && section("Rewritten so that 3.13 could run it", element("ul", "rewrites", ...changes)),
    );
    for (const part of this.element.querySelectorAll(".parting")) scrollWithinLog(part);
    const own = differences.filter(isInProgram);
    if (own.length > 0) editor.reveal(own[0].line);
    this.setMarks({
      tints: own.slice(0, 1).map(({ line }) => ({ line, kind: "parting" })),
      underlines: own.map((place): Underline => ({ place, severity: "warning", message: place.message })),
    });
    return verdict;
  }

  private valuesOf({ values }: Difference): HTMLElement {
    return sideBySide((dialect) => [element("code", {}, values[dialect])]);
  }

  private outputs({ runs }: Comparison): HTMLElement {
    const point = partingPoint(runs["2.7"].output, runs["3.13"].output);
    return sideBySide((dialect) => {
      const { output, errorOutput, error, exitCode } = runs[dialect];
      const shown = output.slice(point, point + MAX_CHARACTERS_AFTER_PARTING);
      const end = shown.indexOf("\n") + 1 || shown.length;
      const console = new Console(`Output in ${dialect}`, "Nothing was printed.");
      console.write(output.slice(0, point), "stdout");
      console.write(shown.slice(0, end), "parting");
      console.write(shown.slice(end), "stdout");
      if (point + shown.length < output.length) console.writeLine("The rest of the output was cut.", "note");
      if (errorOutput !== "") console.writeLine(errorOutput, "stderr");
      if (error === null && exitCode !== 0) console.writeLine(`Exited with status ${exitCode}.`, "note");
      console.flush();
      return [console.element, error !== null && errorLine(this.bench.editor, error)];
    });
  }
}
