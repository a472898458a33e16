/** The main thread's end of the line editor. It is a bundle of its own, which only a prompt at a terminal loads. */
import type { CompleterResult, Key } from "node:readline";
import type { Completions, LineAnswer, LineRequest } from "../../hosts/line-editor.ts";
import type { EditorChannel, FromEditor, ToEditor } from "../../hosts/node/remote-editor.ts";
import { History, historyPath } from "./history.ts";
import { Keyboard } from "./keyboard.ts";
import { LATER_CLAUSE, Layout } from "./layout.ts";
import { Line } from "./line.ts";
import { arrangePaste, indentedLike, type PastedLine } from "./paste.ts";

type Completed = (error: null, result: CompleterResult) => void;

class Terminal {
  private readonly keyboard = new Keyboard(() => this.takeStrokes());
  private readonly history = new History(historyPath(), (message) => process.stderr.write(`${message}\n`));
  private line: Line | undefined = undefined;
  /** Whether the line is for the prompt, and not for a program that reads its input. */
  private isCode = false;
  private typed: string[] = [];
  private layout = new Layout();
  /** What is left of a paste: whole lines, and then text to edit. Code and plain text each wait for their own reader. */
  private pastedCode: PastedLine[] = [];
  private unfinished = { before: "", after: "" };
  private pastedText = "";
  /** Set while the worker looks for completions. */
  private completed: Completed | undefined = undefined;

  constructor(private readonly channel: EditorChannel) {
    channel.port.on("message", (message: ToEditor) => {
      if ("purpose" in message) this.begin(message);
      else this.offer(message);
    });
    process.on("SIGINT", () => this.interrupt());
    // When the terminal has gone, the keyboard reports it.
    process.stdout.on("error", () => undefined);
  }

  private send(message: FromEditor): void {
    const { port, bell } = this.channel;
    port.postMessage(message);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  }

  private begin({ purpose, prompt, shown }: LineRequest): void {
    this.isCode = purpose !== "text";
    if (purpose === "statement") this.beginStatement();
    if (this.isCode && shown !== "") process.stdout.write("\n");
    this.keyboard.listen();
    this.line = new Line({
      prompt: this.isCode ? prompt : shown,
      isShown: !this.isCode,
      history: this.isCode ? this.history.newestFirst() : [],
      layout: this.isCode ? this.layout : undefined,
      completer: (before, completed) => {
        this.completed = completed;
        this.send({ kind: "complete", before });
      },
    });
    if (this.isCode) this.fill(this.line, this.layout.nextIndent());
    else this.pasteText(this.line, this.pastedText);
    this.takeStrokes();
  }

  private beginStatement(): void {
    this.typed = [];
    this.layout = new Layout();
    // After a syntax error, the rest of a pasted statement would only give more errors.
    while (this.pastedCode[0]?.continues) this.pastedCode.shift();
  }

  /** Gives a line its first text: what a paste has left, or else the indentation. */
  private fill(line: Line, indent: string): void {
    const pasted = this.pastedCode.shift();
    const { before, after } = this.unfinished;
    if (pasted !== undefined) {
      line.paste(pasted.text);
      this.submit(line);
    } else if (before + after === "") line.replace(indent);
    else {
      this.unfinished = { before: "", after: "" };
      line.paste(before, after);
    }
  }

  private takeStrokes(): void {
    for (let { line } = this; line !== undefined && this.completed === undefined; line = this.line) {
      const stroke = this.keyboard.take();
      if (stroke === undefined) return;
      if (stroke.kind === "hang-up") this.end(line, { kind: "end" });
      else if (stroke.kind === "key") this.press(line, stroke.text, stroke.key);
      else if (this.isCode) this.pasteCode(line, stroke.text);
      else this.pasteText(line, stroke.text);
    }
  }

  private press(line: Line, text: string, key: Key): void {
    const control = key.ctrl ? key.name : undefined;
    if (key.name === "return" || key.name === "enter") this.submit(line);
    else if (control === "c") this.interrupt();
    else if (control === "d" && line.isUntouched) this.end(line, { kind: "end" });
    else if (control === "z") {
      if (process.platform !== "win32") this.keyboard.suspend();
      line.redraw();
    } else line.press(text, key);
  }

  private pasteCode(line: Line, text: string): void {
    const { beforeCursor } = line;
    const after = line.text.slice(beforeCursor.length);
    const hasOwnIndent = line.isUntouched && (/^(?:\s|>>>|\.\.\. )/.test(text) || LATER_CLAUSE.test(text));
    const whole = hasOwnIndent ? text : beforeCursor + (line.isUntouched ? indentedLike(text, beforeCursor) : text);
    const { lines, unfinished } = arrangePaste(whole, this.typed);
    this.pastedCode = lines;
    this.unfinished = { before: unfinished, after };
    this.fill(line, this.layout.nextIndent());
  }

  private pasteText(line: Line, text: string): void {
    const [first, ...rest] = text.split(/\r\n?|\n/);
    this.pastedText = rest.join("\n");
    line.insert(first);
    if (rest.length > 0) this.submit(line);
  }

  private submit(line: Line): void {
    // A line that only looks empty must end a block too.
    const text = this.isCode && !this.layout.isInString && line.text.trim() === "" ? "" : line.text;
    if (this.isCode) {
      this.typed.push(text);
      this.layout.add(text);
      this.history.add(text);
    }
    this.end(line, { kind: "line", text });
  }

  private interrupt(): void {
    this.pastedCode = [];
    this.unfinished = { before: "", after: "" };
    this.pastedText = "";
    if (this.line !== undefined && this.completed === undefined) this.end(this.line, { kind: "interrupt" });
  }

  private end(line: Line, answer: LineAnswer): void {
    line.close();
    this.line = undefined;
    this.keyboard.release();
    if (answer.kind !== "end") process.stdout.write("\n");
    this.send(answer);
  }

  private offer({ stem, candidates }: Completions): void {
    const { completed } = this;
    this.completed = undefined;
    completed?.(null, [candidates, stem]);
    this.takeStrokes();
  }
}

export function serveEditor(channel: EditorChannel): void {
  new Terminal(channel);
}
