/** The keys and pastes that the terminal sends, kept in order until a line is wanted. */
import { emitKeypressEvents, type Key } from "node:readline";
import { PassThrough } from "node:stream";

export type Stroke =
  | { readonly kind: "key"; readonly text: string; readonly key: Key }
  | { readonly kind: "paste"; readonly text: string }
  | { readonly kind: "hang-up" };

const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];
const [MARK_PASTES, STOP_MARKING] = ["\x1b[?2004h", "\x1b[?2004l"];
const CONTROL_C = "\x03";
/** A terminal that does not mark its pastes gives itself away: nobody types a newline and indented code in one instant. */
const UNMARKED_PASTE = /^(?=.*[\r\n])(?:.*[\r\n])?(?:[ \t]+\S|>>> )/s;
const EDITING_KEY = /[^\P{Cc}\t\r\n]/u;
/** A long paste comes in pieces, no further apart than this. */
const PIECE_MILLISECONDS = 25;
/** Most statements end sooner than this, and then the terminal need not change its mode and echo what is typed ahead. */
const LINGER_MILLISECONDS = 50;

export class Keyboard {
  private strokes: Stroke[] = [];
  private readonly decoder = new PassThrough();
  private paste: string | undefined = undefined;
  private pasteTimer: NodeJS.Timeout | undefined = undefined;
  private lingerTimer: NodeJS.Timeout | undefined = undefined;
  private hasHungUp = false;
  private previousText = "";

  constructor(private readonly onStroke: () => void) {
    emitKeypressEvents(this.decoder);
    this.decoder.on("keypress", (_text, key: Key) => this.receiveKey(key));
    process.stdin.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    for (const event of ["end", "error"]) process.stdin.on(event, () => this.hangUp());
  }

  take(): Stroke | undefined {
    return this.strokes.shift() ?? (this.hasHungUp ? { kind: "hang-up" } : undefined);
  }

  listen(): void {
    clearTimeout(this.lingerTimer);
    process.stdin.setRawMode(true).resume();
    process.stdout.write(MARK_PASTES);
  }

  /** While Python runs the terminal is in its usual mode, in which Ctrl-C is a signal. */
  release(): void {
    process.stdout.write(STOP_MARKING);
    this.lingerTimer = setTimeout(() => this.stopListening(), LINGER_MILLISECONDS);
  }

  /** Does what Ctrl-Z does in the usual mode, and returns when the job goes on. */
  suspend(): void {
    process.stdout.write(STOP_MARKING);
    process.stdin.setRawMode(false);
    process.kill(0, "SIGTSTP");
    this.listen();
  }

  private stopListening(): void {
    process.stdin.setRawMode(false).pause();
    const index = this.strokes.findIndex((stroke) => stroke.kind === "key" && stroke.text === CONTROL_C);
    if (index < 0) return;
    this.strokes.splice(0, index + 1);
    process.kill(process.pid, "SIGINT");
  }

  private receive(text: string): void {
    const isUnmarked = this.pasteTimer !== undefined || (this.paste === undefined && UNMARKED_PASTE.test(text));
    if (isUnmarked && !EDITING_KEY.test(text)) {
      this.paste = (this.paste ?? "") + text;
      clearTimeout(this.pasteTimer);
      this.pasteTimer = setTimeout(() => this.endPaste(), PIECE_MILLISECONDS);
    } else {
      if (this.pasteTimer !== undefined) this.endPaste();
      this.decoder.emit("data", text);
    }
    this.onStroke();
  }

  private receiveKey(key: Key): void {
    const text = key.sequence ?? "";
    if (text === PASTE_START) this.paste = "";
    else if (text === PASTE_END) this.endPaste();
    else if (this.paste !== undefined && text !== CONTROL_C) this.paste += text;
    else if (text !== "\n" || this.previousText !== "\r") {
      // Ctrl-C is the way out of a paste whose end never comes.
      this.paste = undefined;
      this.strokes.push({ kind: "key", text, key });
    }
    this.previousText = text;
  }

  private endPaste(): void {
    clearTimeout(this.pasteTimer);
    if (this.paste !== undefined) this.strokes.push({ kind: "paste", text: this.paste });
    this.paste = this.pasteTimer = undefined;
    this.onStroke();
  }

  private hangUp(): void {
    this.hasHungUp = true;
    this.onStroke();
  }
}
