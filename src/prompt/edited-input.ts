/** The prompt's input at a terminal with a line editor. A program's own reads get the editor too. */
import type { Host, Outcome } from "../hosts/host.ts";
import type { Completions, LineEditor, LineRequest } from "../hosts/line-editor.ts";
import { newError } from "../runtime/exceptions/errors.ts";
import { KeyboardInterruptType } from "../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { coloured, colourPreference, type Painter, plain } from "../tracebacks/colours.ts";
import type { LineSource } from "./statements.ts";

const NEWLINE = 10;
const RETURN = 13;
/** Of a longer unfinished line only the end is remembered. */
const LONGEST_SHOWN = 4096;

export class EditedInput implements LineSource {
  private unread: Uint8Array = new Uint8Array(0);
  /** What stands on the cursor's line. The editor redraws whole lines, so it must know. */
  private shown: number[] = [];
  private readonly paint: Painter;

  constructor(
    host: Host,
    private readonly editor: LineEditor,
    private readonly complete: (before: string) => Completions,
  ) {
    this.paint = (colourPreference(host.environment()) ?? true) ? coloured : plain;
    const [read, write] = [host.read.bind(host), host.write.bind(host)];
    const onScreen = [1, 2].filter((descriptor) => host.isTerminal(descriptor));
    host.read = (descriptor, target) => (descriptor === 0 ? this.read(target) : read(descriptor, target));
    host.write = (descriptor, data) => {
      const count = write(descriptor, data);
      if (typeof count === "number" && onScreen.includes(descriptor)) this.noteOutput(data.subarray(0, count));
      return count;
    };
  }

  readLine(prompt: Uint8Array, isContinuation: boolean): Uint8Array | undefined {
    const text = new TextDecoder().decode(prompt);
    return this.ask(isContinuation ? "continuation" : "statement", text && this.paint("heading", text));
  }

  private ask(purpose: LineRequest["purpose"], prompt: string): Uint8Array | undefined {
    pollInterrupt();
    const shown = new TextDecoder().decode(Uint8Array.from(this.shown.splice(0)));
    const answer = this.editor.readLine({ purpose, prompt, shown }, this.complete);
    if (answer.kind === "end") return undefined;
    if (answer.kind === "line") return new TextEncoder().encode(`${answer.text}\n`);
    // A signal from elsewhere has also left its mark, which must not stop the next statement as well.
    pollInterrupt();
    throw newError(KeyboardInterruptType);
  }

  private read(target: Uint8Array): Outcome<number> {
    if (this.unread.length === 0 && target.length > 0) this.unread = this.ask("text", "") ?? this.unread;
    const taken = this.unread.subarray(0, target.length);
    target.set(taken);
    this.unread = this.unread.subarray(taken.length);
    return taken.length;
  }

  private noteOutput(data: Uint8Array): void {
    const start = data.findLastIndex((byte) => byte === NEWLINE || byte === RETURN) + 1;
    const before = start > 0 ? [] : this.shown;
    this.shown = [...before, ...data.subarray(start).subarray(-LONGEST_SHOWN)].slice(-LONGEST_SHOWN);
  }
}
