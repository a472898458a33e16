/** The `>>>` line: it gathers a statement, however many lines that takes, and remembers earlier ones. */
import { element } from "../dom.ts";
import { isPlainKey, setText, typingField } from "./field.ts";

const INDENT = "    ";

export interface PromptListener {
  /** Carries a statement out if it is complete, and calls `accept` as it starts to. Gives false if more must come. */
  offer(statement: string, accept: () => void): Promise<boolean>;
  isBusy(): boolean;
}

function nextIndent(text: string): string {
  const line = text.slice(text.lastIndexOf("\n") + 1);
  return line.slice(0, line.search(/\S|$/)) + (line.trimEnd().endsWith(":") ? INDENT : "");
}

/** Text that is pasted from a tutorial may keep its prompts, and the output between them. */
function withoutPrompts(text: string): string {
  if (!text.trimStart().startsWith(">>>")) return text;
  return Array.from(text.matchAll(/^[ \t]*(?:>>>|\.\.\.)(?: (.*))?$/gm), ([, code = ""]) => `${code}\n`).join("");
}

/** As a terminal would show it. */
export function withPrompts(statement: string): string {
  return `>>> ${statement.trimEnd().replaceAll("\n", "\n... ")}`;
}

export class Prompt {
  private readonly field = typingField("Python prompt", () => void this.submit());
  readonly element = element("label", "prompt", element("span", { "aria-hidden": "true" }, ">>>"), this.field);
  private readonly history: string[] = [];
  /** The place in the history that is shown. One past its end is `unsent`. */
  private position = 0;
  private unsent = "";

  constructor(private readonly listener: PromptListener) {
    this.field.placeholder = "Try an expression here";
    this.field.addEventListener("keydown", (event) => {
      const { value, selectionStart } = this.field;
      if (isPlainKey(event, "ArrowUp") && !value.slice(0, selectionStart).includes("\n")) this.recall(-1, event);
      if (isPlainKey(event, "ArrowDown") && !value.slice(selectionStart).includes("\n")) this.recall(1, event);
    });
  }

  private async submit(): Promise<void> {
    const typed = this.field.value;
    if (typed.trim() === "" || this.listener.isBusy()) return;
    // A line with nothing but the indentation that it was given counts as empty, and ends a block.
    const statement = withoutPrompts(typed).replace(/\n[ \t]+$/, "\n");
    // The check takes a moment, and what is typed meanwhile belongs to the next line.
    const typedSince = (): string => (this.field.value.startsWith(typed) ? this.field.value.slice(typed.length) : "");
    const isComplete = await this.listener.offer(statement, () => {
      if (this.history.at(-1) !== statement.trimEnd()) this.history.push(statement.trimEnd());
      this.position = this.history.length;
      setText(this.field, typedSince());
    });
    if (!isComplete) setText(this.field, `${typed}\n${nextIndent(typed)}${typedSince()}`);
  }

  private recall(direction: 1 | -1, event: Event): void {
    const position = this.position + direction;
    if (position < 0 || position > this.history.length) return;
    event.preventDefault();
    if (this.position === this.history.length) this.unsent = this.field.value;
    this.position = position;
    setText(this.field, this.history.at(position) ?? this.unsent);
  }
}
