/** A program's output as it comes, with a place to answer `input()` just where the program asks. */
import { button, element, fill } from "../dom.ts";
import type { Answer } from "../running/answers.ts";
import { counted } from "../wording.ts";
import { Backlog, MAX_CHARACTERS, MAX_LINES, type Piece } from "./backlog.ts";
import { typingField } from "./field.ts";

/** A piece of text has one of these styles, or else is drawn by a function of its own. */
type Kind = "stdout" | "stderr" | "typed" | "note" | "parting" | ((text: string) => Node);

const CUT =
  "Earlier output was cut. " +
  `At most the last ${counted(MAX_LINES, "line")} and ${counted(MAX_CHARACTERS, "character")} are kept.`;
const LEAST_PAUSE_MILLISECONDS = 25;
/** Under a flood, the pause between two drawings is this many times as long as the last one took. */
const PAUSE_RATIO = 4;
/** How near the end still counts as following it, in pixels. */
const SLACK = 40;

function draw({ kind, text }: Piece<Kind>): Node {
  return typeof kind === "string" ? element("span", kind, text) : kind(text);
}

export class Console {
  readonly element: HTMLElement;
  private readonly cutNote = element("p", { class: "cut", hidden: true }, CUT);
  private readonly text = element("span", "printed");
  private readonly scroller: HTMLElement;
  private backlog = new Backlog<Kind>();
  private readonly drawn = new WeakMap<Piece<Kind>, { readonly text: string; readonly node: Node }>();
  private timer: number | undefined = undefined;
  private restUntil = 0;

  constructor(label: string, placeholder = "") {
    this.text.dataset.placeholder = placeholder;
    const attributes = { class: "log", role: "log", "aria-label": label, tabindex: 0 };
    this.scroller = element("div", attributes, this.text);
    this.element = element("div", "console", this.cutNote, this.scroller);
  }

  /** Fit to be an `onOutput`. */
  readonly write = (text: string, kind: Kind): void => {
    if (text === "") return;
    this.backlog.add(kind, text);
    this.timer ??= setTimeout(() => this.flush(), this.restUntil - performance.now());
  };

  /** Writes on a line of its own. */
  writeLine(text: string, kind: Kind): void {
    if (this.backlog.pieces.at(-1)?.text.endsWith("\n") === false) this.write("\n", "stdout");
    this.write(text.endsWith("\n") ? text : `${text}\n`, kind);
  }

  /** Shows an answer as a terminal would have echoed it. */
  readonly echo = (answer: Answer): void => {
    if (answer === null) this.write("(end of input)\n", "note");
    else this.write(answer.endsWith("\n") ? answer : `${answer}\n`, "typed");
  };

  replace(text: string): void {
    this.backlog = new Backlog();
    this.write(text, "stdout");
    this.flush();
  }

  flush(): void {
    const start = performance.now();
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const isFollowing = scrollTop + clientHeight >= scrollHeight - SLACK;
    this.showNodes(this.backlog.pieces.map((piece) => this.nodeFor(piece)));
    this.cutNote.hidden = !this.backlog.isCut;
    // A screen reader is not made to read a flood aloud.
    this.scroller.ariaLive = this.backlog.isCut ? "off" : "polite";
    if (isFollowing) this.scrollToEnd();
    clearTimeout(this.timer);
    this.timer = undefined;
    const end = performance.now();
    this.restUntil = end + Math.max((end - start) * PAUSE_RATIO, LEAST_PAUSE_MILLISECONDS);
  }

  scrollToEnd(): void {
    this.scroller.scrollTop = this.scroller.scrollHeight;
  }

  /** Waits for a line. If the signal comes first, the place to type goes away and the promise rejects. */
  ask(signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const before = document.activeElement;
      const close = (): void => {
        if (question.contains(document.activeElement) && before instanceof HTMLElement) {
          before.focus({ preventScroll: true });
        }
        question.remove();
        signal.removeEventListener("abort", withdraw);
      };
      const withdraw = (): void => {
        close();
        reject(signal.reason);
      };
      const question = questionBox((answer) => {
        close();
        this.echo(answer);
        resolve(answer);
      });
      signal.addEventListener("abort", withdraw);
      this.scroller.append(question);
      this.flush();
      this.scrollToEnd();
      question.querySelector("textarea")?.focus();
    });
  }

  private nodeFor(piece: Piece<Kind>): Node {
    const known = this.drawn.get(piece);
    if (known?.text === piece.text) return known.node;
    const node = draw(piece);
    this.drawn.set(piece, { text: piece.text, node });
    return node;
  }

  /** Leaves alone the nodes that are in place already, so that a selection or the focus in them lasts. */
  private showNodes(nodes: readonly Node[]): void {
    const shown = [...this.text.childNodes];
    const firstChange = shown.findIndex((node, index) => node !== nodes[index]);
    const kept = firstChange < 0 ? shown.length : firstChange;
    if (kept === 0) fill(this.text);
    else for (const node of shown.slice(kept)) node.remove();
    this.text.append(...nodes.slice(kept));
  }
}

function questionBox(answer: (answer: Answer) => void): HTMLElement {
  const field = typingField("Input for the program", () => answer(field.value));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "d" || !event.ctrlKey) return;
    event.preventDefault();
    if (field.value === "") answer(null);
  });
  const end = button({ class: "plain", title: "Ctrl-D" }, () => answer(null), "End input");
  return element("span", "question", field, end);
}
