/** What a JavaScript program may ask of an interpreter, and what it gets back. Only plain data crosses. */
import type { Diagnosis } from "../explain/results.ts";
import type { TraceOptions } from "../program/invocation.ts";
import type { Parcel } from "./parcel.ts";

export type Script =
  | { readonly kind: "text"; readonly source: string }
  /** A statement for the prompt, which shows the value of each expression. */
  | { readonly kind: "statement"; readonly source: string }
  | { readonly kind: "file"; readonly path: string };

export type Task =
  /** `args` is `sys.argv[1:]`. */
  | {
      readonly kind: "run";
      readonly script: Script;
      readonly args?: readonly string[];
      readonly ignoresValue?: boolean;
    }
  | { readonly kind: "explain"; readonly script: Script; readonly options: TraceOptions; readonly hasTimeline: boolean }
  /** `args` is a list, and `keywords` a dict. */
  | { readonly kind: "call"; readonly name: string; readonly args: Parcel; readonly keywords: Parcel }
  /** Asks whether the prompt would wait for more lines. */
  | { readonly kind: "check"; readonly source: string };

/** One entry of a traceback. */
export interface Frame {
  readonly filename: string;
  /** The function, or `<module>`. */
  readonly name: string;
  /** Lines count from 1. */
  readonly line: number;
  /** Columns count from 1, in UTF-16 units, and the end is exclusive. */
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** An exception that nothing caught. */
export interface Failure {
  readonly type: string;
  readonly message: string;
  readonly line?: number;
  readonly traceback: string;
  readonly frames: readonly Frame[];
  readonly exitCode: number;
}

export type Ending = { readonly value: Parcel } | { readonly failure: Failure } | { readonly diagnosis: Diagnosis };

/** What one of the host's functions did. */
export type Reply = { readonly value: Parcel } | { readonly error: string };

export interface Assignment {
  readonly task: Task;
  /** A dict of variables to set first. */
  readonly globals?: Parcel;
  /** Whether the interpreter then ends, as at the end of a program. */
  readonly isLast: boolean;
  /** The most bytes in any one value, and in any one parcel that leaves. */
  readonly valueBytes: number;
  readonly parcelBytes: number;
}

/** What an interpreter may ask of the JavaScript side while it carries out an assignment. */
export interface Caller {
  /** Calls one of the host's functions, by its number, with a list of arguments. */
  callHost(number: number, args: Parcel): Reply;
  /** How much has gone to standard output, in UTF-16 units. */
  outputLength(): number;
  /** Gives the ending at once. The program never runs again, whatever it would catch. */
  finishEarly(ending: Ending): never;
}

/** An interpreter that is run by a JavaScript program. */
export interface Guest {
  perform(assignment: Assignment, caller: Caller): Ending;
  /** Whether a source can touch nothing but its own variables. It is compiled, but not run. */
  isSelfContained(source: string): boolean;
  /** After self-contained sources only: drops their variables, and tells whether the interpreter is as good as new. */
  forget(): boolean;
}
