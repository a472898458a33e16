import { EditorState } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { element } from "../dom.ts";
import { extensionsFor } from "./extensions.ts";
import { type Marks, marking, rangeOf, type Stretch } from "./marks.ts";

/** All that the rest of the page knows of CodeMirror. */
export class Editor {
  readonly element = element("div", "editor");
  private readonly view = new EditorView({ parent: this.element });
  private readonly editListeners: (() => void)[] = [];
  private readonly lineListeners: ((line: number) => void)[] = [];

  constructor() {
    // A click on the line that already has the cursor, or on a line's number, moves no cursor.
    this.view.scrollDOM.addEventListener("click", ({ clientY }) => {
      this.choose(this.view.lineBlockAtHeight(clientY - this.view.documentTop).from);
    });
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, so that Undo does not lead back into another program. */
  load(source: string): void {
    const extensions = [extensionsFor(source), EditorView.updateListener.of((update) => this.notice(update))];
    this.view.setState(EditorState.create({ doc: source, extensions }));
    this.view.scrollDOM.scrollTop = 0;
  }

  /** An edit like any other, which can be undone. */
  replace(source: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: source } });
  }

  lineText(line: number): string {
    const { doc } = this.view.state;
    return line >= 1 && line <= doc.lines ? doc.line(line).text : "";
  }

  onEdit(listener: () => void): void {
    this.editListeners.push(listener);
  }

  /** Hears of each line that is clicked, or that the keyboard moves to. */
  onLineChosen(listener: (line: number) => void): void {
    this.lineListeners.push(listener);
  }

  mark(marks: Marks): void {
    this.view.dispatch(...marking(this.view.state, marks));
  }

  /** Scrolls the editor alone. On a phone, scrolling the page would move the button that is being pressed. */
  reveal(line: number): void {
    const { scrollDOM, state, documentPadding } = this.view;
    const block = this.view.lineBlockAt(rangeOf(state.doc, { line }).from);
    const top = block.top + documentPadding.top - scrollDOM.scrollTop;
    if (top < 0 || top + block.height > scrollDOM.clientHeight) scrollDOM.scrollTop += top - scrollDOM.clientHeight / 2;
  }

  select(place: Stretch): void {
    const { from, to } = rangeOf(this.view.state.doc, place);
    this.view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  private notice({ docChanged, transactions, state }: ViewUpdate): void {
    const isMovedByKey = transactions.some((move) => move.isUserEvent("select") && !move.isUserEvent("select.pointer"));
    if (docChanged) for (const listener of this.editListeners) listener();
    else if (isMovedByKey) this.choose(state.selection.main.head);
  }

  private choose(position: number): void {
    const { number } = this.view.state.doc.lineAt(position);
    for (const listener of this.lineListeners) listener(number);
  }
}
