/** As much of Python's shape as indenting and pasting need. It must cope with any text, so it is not the tokenizer. */

export const INDENT = "    ";
/** A clause that carries on the compound statement above it. */
export const LATER_CLAUSE = /^\s*(?:else|elif|except|finally)\b/;
const LEAVES_BLOCK = /^\s*(?:return|pass|break|continue|raise)\b/;
const OPENERS_OF: Readonly<Record<string, RegExp>> = {
  elif: /^(?:if|elif)\b/,
  else: /^(?:if|elif|for|while|except|async\s+for)\b/,
  except: /^(?:try|except)\b/,
  finally: /^(?:try|except|else)\b/,
};

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** Follows a source, line by line. */
export class Layout {
  private quote: string | undefined = undefined;
  private depth = 0;
  private isJoined = false;
  /** The last character so far that is neither space nor in a comment. */
  private last = "";
  private lastIndent = "";
  /** The first line of the latest logical line, and of each that encloses it. */
  private readonly heads: string[] = [];

  get isInString(): boolean {
    return this.quote !== undefined;
  }

  /** Whether the next line belongs to the same logical line as the one before. */
  get isOpen(): boolean {
    return this.isInString || this.depth > 0 || this.isJoined;
  }

  add(line: string): void {
    if (!this.isOpen) {
      if (/^\s*(#|$)/.test(line)) return;
      while (this.heads.length > 0 && indentOf(this.head).length >= indentOf(line).length) this.heads.pop();
      this.heads.push(line);
    }
    if (!this.isInString) this.lastIndent = indentOf(line);
    this.scan(line);
  }

  /** How the next line will most likely be indented. */
  nextIndent(): string {
    if (this.isInString) return "";
    if (this.isOpen) return /[([{]/.test(this.last) ? deeper(this.lastIndent) : this.lastIndent;
    if (this.last === ":") return deeper(indentOf(this.head));
    return indentOf(LEAVES_BLOCK.test(this.head) ? (this.heads.at(-2) ?? "") : this.head);
  }

  /** Lines up an `else` or its like with the nearest statement that it can belong to. */
  aligned(line: string): string {
    const keyword = this.isOpen ? undefined : LATER_CLAUSE.exec(line)?.[0].trim();
    if (keyword === undefined) return line;
    const opener = this.heads.findLast(
      (head) => indentOf(head).length <= indentOf(line).length && OPENERS_OF[keyword].test(head.trimStart()),
    );
    return opener === undefined ? line : indentOf(opener) + line.trimStart();
  }

  private get head(): string {
    return this.heads.at(-1) ?? "";
  }

  private scan(line: string): void {
    this.isJoined = false;
    for (let index = 0; index < line.length && (this.isInString || line[index] !== "#"); ) {
      index += this.step(line, index);
    }
    if (this.quote?.length === 1 && !this.isJoined) this.quote = undefined;
  }

  /** Gives how many characters it took. */
  private step(line: string, index: number): number {
    const character = line[index];
    if (character.trim() !== "") this.last = character;
    if (character === "\\") {
      this.isJoined = index === line.length - 1;
      return 2;
    }
    const { quote } = this;
    if (quote !== undefined) {
      if (!line.startsWith(quote, index)) return 1;
      this.quote = undefined;
      return quote.length;
    }
    if (`"'`.includes(character)) this.quote = character.repeat(line.startsWith(character.repeat(3), index) ? 3 : 1);
    else if ("([{".includes(character)) this.depth++;
    else if (")]}".includes(character)) this.depth = Math.max(this.depth - 1, 0);
    return this.quote?.length ?? 1;
  }
}

function deeper(indent: string): string {
  return indent + (indent.endsWith("\t") ? "\t" : INDENT);
}
