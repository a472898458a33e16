/** The optional part of a host that lets a person edit each line before the prompt gets it. */

export interface LineRequest {
  /** `statement` and `continuation` are lines of Python. `text` is a line for a program that reads standard input. */
  readonly purpose: "statement" | "continuation" | "text";
  readonly prompt: string;
  /** What has been written on the cursor's line already. */
  readonly shown: string;
}

export type LineAnswer =
  /** `text` has no newline. */
  { readonly kind: "line"; readonly text: string } | { readonly kind: "end" } | { readonly kind: "interrupt" };

export interface Completions {
  /** The part of a name that was typed. Every candidate begins with it. */
  readonly stem: string;
  readonly candidates: string[];
}

export interface LineEditor {
  /** Waits for a line. Meanwhile it may ask how the text before the cursor could go on. */
  readLine(request: LineRequest, complete: (before: string) => Completions): LineAnswer;
}
