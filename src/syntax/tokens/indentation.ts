import type { SourceError, SourceErrorType } from "../source-error.ts";
import { endOfLine } from "../source-lines.ts";
import type { Scanner } from "./scanner.ts";

const MAX_LEVELS = 100;

/** An indentation is measured twice. If the two disagree on an order, the meaning depends on the size of a tab. */
export interface Width {
  /** With tab stops every eight columns. */
  readonly columns: number;
  /** With a tab as one column. */
  readonly characters: number;
}

/** The stack of open indentation levels. */
export class Indentation {
  protected readonly scanner: Scanner;
  private readonly levels: Width[] = [{ columns: 0, characters: 0 }];

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** Moves to the indentation of a new line. Returns the number of levels opened, or minus the number closed. */
  moveTo(width: Width): number {
    const { levels } = this;
    const before = levels.length;
    if (width.columns > this.current().columns) {
      if (before === MAX_LEVELS) throw this.lineError("IndentationError", "too many levels of indentation");
      if (width.characters <= this.current().characters) throw this.tabError();
      levels.push(width);
      return 1;
    }
    while (width.columns < this.current().columns) levels.pop();
    if (width.columns !== this.current().columns) throw this.dedentError();
    if (width.characters !== this.current().characters) throw this.tabError();
    return levels.length - before;
  }

  private current(): Width {
    return this.levels[this.levels.length - 1];
  }

  protected dedentError(): SourceError {
    const { scanner } = this;
    scanner.position = endOfLine(scanner.source, scanner.position);
    return scanner.error(
      "IndentationError",
      "unindent does not match any outer indentation level",
      scanner.currentPlace(),
    );
  }

  private tabError(): SourceError {
    return this.lineError("TabError", "inconsistent use of tabs and spaces in indentation");
  }

  protected lineError(type: SourceErrorType, message: string): SourceError {
    const { line } = this.scanner;
    return this.scanner.error(type, message, { line, offset: 1, endLine: line, endOffset: 0 });
  }
}
