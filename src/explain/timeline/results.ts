/** A run as a series of moments, each with the data as it then stood. All of it is plain data. */

/** A value that is written out where it is held, or the `id` of one of the moment's objects. */
export type Held = string | number;

export interface HeapEntry {
  /** A name, or a dict's key. */
  readonly key: Held;
  readonly value: Held;
}

interface Identified {
  /** An object keeps it throughout the timeline, and no other object has it. */
  readonly id: number;
  /** Such as `list`, `Point`, `class Point` or `function area`. */
  readonly title: string;
  /** How many of its items or entries are left out. */
  readonly omitted: number;
}

export interface HeapCollection extends Identified {
  readonly kind: "sequence" | "set";
  readonly items: readonly Held[];
}

export interface HeapTable extends Identified {
  readonly kind: "mapping" | "object";
  readonly entries: readonly HeapEntry[];
}

export interface HeapArray extends Identified {
  readonly kind: "array";
  readonly dtype: string;
  readonly shape: readonly number[];
  /** The last axis runs along a row, and all others down the rows. */
  readonly rows: readonly (readonly string[])[];
  /** The mask that has indexed it since the moment before: its source, and which cells of `rows` it picked. */
  readonly mask?: { readonly source: string; readonly rows: readonly (readonly boolean[])[] };
}

export type HeapObject = HeapCollection | HeapTable | HeapArray;

export interface CallFrame {
  /** The function or class, or `<module>`. */
  readonly name: string;
  readonly line: number;
  readonly variables: readonly HeapEntry[];
  /** How many variables are left out. */
  readonly omitted: number;
}

export interface Moment {
  /** A line is about to run, a function returns or yields, an exception has reached a frame, or the program is over. */
  readonly event: "line" | "return" | "yield" | "exception" | "end";
  /** The outermost comes first. The event is the last one's. */
  readonly frames: readonly CallFrame[];
  /** How many frames are left out, after the first. */
  readonly omittedFrames: number;
  /** What is returned or yielded, or the exception in words. */
  readonly value?: Held;
  readonly objects: readonly HeapObject[];
  /** How much of `output` had been printed. */
  readonly outputLength: number;
  /** Whether anything is left out or shortened. */
  readonly isCut: boolean;
}

export interface Timeline {
  readonly moments: readonly Moment[];
  /** Whether the timeline became full, so that the program was ended there. */
  readonly isCut: boolean;
}
