/** One line being edited. `node:readline` does the editing, and this adds what is particular to Python. */
import { type AsyncCompleter, createInterface, type Interface, type Key, moveCursor } from "node:readline";
import { PassThrough } from "node:stream";
import { HISTORY_SIZE } from "./history.ts";
import { INDENT, type Layout } from "./layout.ts";

export interface LineOptions {
  readonly prompt: string;
  /** Whether the prompt is on the screen already. */
  readonly isShown: boolean;
  readonly history: string[];
  /** The statement so far. A line without one is plain text. */
  readonly layout: Layout | undefined;
  readonly completer: AsyncCompleter;
}

export class Line {
  private readonly editor: Interface;
  private readonly layout: Layout | undefined;
  /** Whether the indentation is ours. The user's own is never corrected. */
  private isIndentAutomatic = true;

  constructor({ prompt, isShown, history, layout, completer }: LineOptions) {
    this.layout = layout;
    // Keys are handed over one by one, so the editor's own input stays empty.
    const streams = { input: new PassThrough(), output: process.stdout, terminal: true };
    this.editor = createInterface({ ...streams, prompt, history, historySize: HISTORY_SIZE, completer });
    if (isShown) moveCursor(process.stdout, 0, -this.editor.getCursorPos().rows);
    this.editor.prompt();
  }

  get text(): string {
    return this.editor.line;
  }

  get beforeCursor(): string {
    return this.text.slice(0, this.editor.cursor);
  }

  /** Whether it holds nothing but the indentation that it began with. */
  get isUntouched(): boolean {
    return this.text === "" || this.text === this.layout?.nextIndent();
  }

  insert(text: string): void {
    if (text !== "") this.editor.write(text);
  }

  replace(text: string): void {
    this.moveToEnd();
    this.editor.write(null, { ctrl: true, name: "u" });
    this.insert(text);
  }

  /** Replaces the line with text whose indentation is to be left alone. */
  paste(before: string, after = ""): void {
    this.isIndentAutomatic = false;
    this.replace(before + after);
    for (const _ of after) this.editor.write(null, { name: "left" });
  }

  press(text: string, key: Key): void {
    const isInIndent = this.layout !== undefined && /^ *$/.test(this.beforeCursor);
    const column = this.editor.cursor;
    if (key.name === "tab" && !this.canComplete()) {
      this.isIndentAutomatic &&= !isInIndent;
      this.insert(isInIndent ? INDENT.slice(column % INDENT.length) : "\t");
    } else if (key.name === "backspace" && isInIndent && column > 0) {
      for (let count = ((column - 1) % INDENT.length) + 1; count > 0; count--) this.editor.write(null, key);
    } else {
      // The arrow finds only those lines that begin as this one does.
      if (key.name === "up" && this.text !== "" && this.isUntouched) this.replace("");
      this.editor.write(text, key);
      if (key.name === "up" || key.name === "down") this.isIndentAutomatic = false;
      else if (text === ":") this.align();
    }
  }

  redraw(): void {
    this.editor.prompt(true);
  }

  /** Leaves the cursor after the text. */
  close(): void {
    this.moveToEnd();
    this.editor.close();
  }

  private canComplete(): boolean {
    return this.layout !== undefined && !this.layout.isInString && this.beforeCursor.trim() !== "";
  }

  private align(): void {
    const aligned = this.isIndentAutomatic && this.beforeCursor === this.text && this.layout?.aligned(this.text);
    if (aligned && aligned !== this.text) this.replace(aligned);
  }

  private moveToEnd(): void {
    this.editor.write(null, { name: "end" });
  }
}
