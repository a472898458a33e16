/** Turns pasted text, from a file or from a tutorial, into the lines that one would have typed. */
import { indentOf, LATER_CLAUSE, Layout } from "./layout.ts";

export interface PastedLine {
  readonly text: string;
  /** Whether it only makes sense as part of the statement before it. */
  readonly continues: boolean;
}

const PRIMARY = /^\s*>>>(?: |$)/;
const SECONDARY = /^\s*\.\.\.(?: |$)/;
const COMPOUND = /^(?:@|(?:if|for|while|try|with|def|class|async)\b)/;
const COMMENT_OR_BLANK = /^\s*(?:#|$)/;

function layoutOf(lines: readonly string[]): Layout {
  const layout = new Layout();
  for (const line of lines) layout.add(line);
  return layout;
}

/** Prompts inside a string are a docstring's examples, and belong to the code. */
function isTranscript(lines: readonly string[], typed: readonly string[]): boolean {
  const layout = layoutOf(typed);
  if (typed.length > 0 && !layout.isInString && /^\.\.\. +\S/.test(lines[0])) return true;
  return lines.some((line) => {
    const isPrompt = !layout.isInString && PRIMARY.test(line);
    layout.add(line);
    return isPrompt;
  });
}

/** Keeps what follows the prompts. Output becomes a blank line, since it shows that the statement had ended. */
function withoutPrompts(lines: readonly string[]): string[] {
  let isInStatement = true;
  return lines.map((line, index) => {
    const prompt = PRIMARY.exec(line) ?? (isInStatement ? SECONDARY.exec(line) : null);
    // A selection often starts just after the first prompt.
    if (prompt === null && index === 0) return line.trimStart();
    isInStatement = prompt !== null;
    return prompt === null ? "" : line.slice(prompt[0].length);
  });
}

function dedented(lines: readonly string[]): string[] {
  const margin = indentOf(lines.find((line) => !COMMENT_OR_BLANK.test(line)) ?? "");
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
}

/** Moves the lines after the first, which stands at the cursor already, into the block that is being typed. */
export function indentedLike(text: string, indent: string): string {
  const layout = new Layout();
  const lines = text.split(/\r\n?|\n/).map((line, index) => {
    const stays = index === 0 || line === "" || layout.isInString;
    layout.add(line);
    return stays ? line : indent + line;
  });
  return lines.join("\n");
}

/** Puts an empty line at the end of each compound statement, and nowhere else. */
class Arrangement {
  readonly lines: PastedLine[] = [];
  private readonly layout: Layout;
  private isInBlock: boolean;
  private isDecorated: boolean;
  /** Comments and blank lines, whose place depends on the next line of code. */
  private held: string[] = [];

  constructor(typed: readonly string[]) {
    this.layout = layoutOf(typed);
    this.isInBlock = COMPOUND.test(typed[0] ?? "") || (typed.length > 0 && !this.layout.isOpen);
    this.isDecorated = typed.at(-1)?.startsWith("@") ?? false;
  }

  add(text: string): void {
    if (!this.layout.isOpen && COMMENT_OR_BLANK.test(text)) {
      this.held.push(text);
      return;
    }
    const continues = this.layout.isOpen || this.carriesOn(text);
    this.release(!continues);
    if (!this.layout.isOpen) {
      this.isInBlock = continues || COMPOUND.test(text);
      this.isDecorated = text.startsWith("@");
    }
    this.layout.add(text);
    this.lines.push({ text, continues });
  }

  /** A block stays open for more typing, unless a blank line ends the paste. */
  finish(): void {
    this.release(this.held.at(-1)?.trim() === "");
  }

  private carriesOn(text: string): boolean {
    return this.isDecorated || indentOf(text) !== "" || (this.isInBlock && LATER_CLAUSE.test(text));
  }

  private release(endsStatement: boolean): void {
    if (endsStatement && this.isInBlock) this.lines.push({ text: "", continues: true });
    for (const text of this.held.splice(0).filter((line) => line.trim() !== "")) {
      this.lines.push({ text, continues: !endsStatement });
      // 2.7 waits for more after a comment.
      if (endsStatement) this.lines.push({ text: "", continues: true });
    }
  }
}

/**
 * `typed` holds the lines that the current statement has already. Text after the last newline is left `unfinished`, for
 * the user to edit.
 */
export function arrangePaste(text: string, typed: readonly string[]): { lines: PastedLine[]; unfinished: string } {
  const given = text.split(/\r\n?|\n/);
  const code = isTranscript(given, typed) ? withoutPrompts(given) : given;
  const lines = typed.length === 0 ? dedented(code) : code;
  const unfinished = lines.at(-1) ?? "";
  const arrangement = new Arrangement(typed);
  for (const line of lines.slice(0, -1)) arrangement.add(line);
  if (COMMENT_OR_BLANK.test(unfinished)) arrangement.finish();
  else {
    arrangement.add(unfinished);
    arrangement.lines.pop();
  }
  return { lines: arrangement.lines, unfinished };
}
