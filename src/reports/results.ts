/** The plain data that the answers of `explain` and `compare` have in common. All text is the host's. */

/** A stretch of source. Lines and columns count from 1, columns in UTF-16 units, and the end is exclusive. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** Absent in the program itself. Otherwise the path of the module that it imported. */
  readonly file?: string;
}

/** A place to underline, and what to say about it. */
export interface Label extends Place {
  readonly text: string;
  /** The whole of the line on which the place starts. */
  readonly source: string;
}

/** The exception that ended the program. */
export interface ProgramError {
  readonly type: string;
  readonly message: string;
  /** The innermost line of the program that was running, if there was one. */
  readonly line: number | null;
}
