/** What the views draw on the source: underlines with a message, and tinted lines. */
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type EditorState, StateEffect, StateField, type Text, type TransactionSpec } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { element } from "../dom.ts";
import { sentence } from "../wording.ts";

/**
 * As the package gives places: all count from 1, and the end is exclusive. With only a line, it is all of that line.
 */
export interface Stretch {
  readonly line: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

export interface Underline {
  readonly place: Stretch;
  readonly severity: Diagnostic["severity"];
  readonly message: string;
}

export interface Tint {
  readonly line: number;
  readonly kind: "error" | "chosen" | "next" | "previous" | "parting";
}

export interface Marks {
  readonly underlines?: readonly Underline[];
  readonly tints?: readonly Tint[];
  readonly spotlight?: Stretch;
}

function lineIn(text: Text, number: number): ReturnType<Text["line"]> {
  return text.line(Math.min(Math.max(number, 1), text.lines));
}

export function rangeOf(
  text: Text,
  { line, column, endLine = line, endColumn }: Stretch,
): { from: number; to: number } {
  const [first, last] = [lineIn(text, line), lineIn(text, endLine)];
  const from = Math.min(first.from + (column === undefined ? first.text.search(/\S|$/) : column - 1), first.to);
  const to = endColumn === undefined ? last.to : Math.min(last.from + endColumn - 1, last.to);
  return { from, to: Math.max(from, to) };
}

const setTints = StateEffect.define<DecorationSet>();

export const tints = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) =>
    effects.find((effect) => effect.is(setTints))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The transactions that put these marks in the place of any others. */
export function marking(state: EditorState, marks: Marks): TransactionSpec[] {
  const decorations = (marks.tints ?? []).map(({ line, kind }) =>
    Decoration.line({ class: `tint-${kind}` }).range(lineIn(state.doc, line).from),
  );
  const lit = marks.spotlight && rangeOf(state.doc, marks.spotlight);
  if (lit && lit.from < lit.to) decorations.push(Decoration.mark({ class: "spotlight" }).range(lit.from, lit.to));
  const diagnostics = (marks.underlines ?? []).map(({ place, severity, message }) => ({
    ...rangeOf(state.doc, place),
    severity,
    message,
    renderMessage: () => element("span", {}, ...sentence(message)),
  }));
  return [{ effects: setTints.of(Decoration.set(decorations, true)) }, setDiagnostics(state, diagnostics)];
}
