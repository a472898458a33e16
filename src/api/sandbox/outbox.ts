/** Output on its way out. A line leaves at once, unless lines come so fast that they must travel together. */
import type { Stream } from "./messages.ts";

const BURST = 64;
const MILLISECONDS_PER_MESSAGE = 10;
const POLLS_PER_LOOK = 64;
const NEWLINE = 10;

function newDecoder(): InstanceType<typeof TextDecoder> {
  return new TextDecoder("utf-8", { ignoreBOM: true });
}

export class Outbox {
  /** Of all the text so far, sent or not. */
  stdoutLength = 0;
  private pieces: [Stream, string][] = [];
  /** A write may end in the middle of a character. */
  private readonly decoders: Partial<Record<Stream, ReturnType<typeof newDecoder>>> = {};
  /** The time up to which the messages so far have used their ration. */
  private spentUntil = 0;
  private polls = 0;

  constructor(private readonly send: (pieces: [Stream, string][]) => void) {}

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  add(stream: Stream, data: Uint8Array): void {
    this.decoders[stream] ??= newDecoder();
    this.append(stream, this.decoders[stream].decode(data, { stream: true }));
    if (data.at(-1) === NEWLINE) this.flushIfDue();
  }

  /** Called again and again while the program computes, for as long as something waits here. */
  poll(): void {
    if (++this.polls % POLLS_PER_LOOK === 0) this.flushIfDue();
  }

  flush(): void {
    const { pieces } = this;
    this.pieces = [];
    if (pieces.length > 0) this.send(pieces);
  }

  close(): void {
    for (const stream of ["stdout", "stderr"] as const) this.append(stream, this.decoders[stream]?.decode() ?? "");
    this.flush();
  }

  private append(stream: Stream, text: string): void {
    if (stream === "stdout") this.stdoutLength += text.length;
    const last = this.pieces.at(-1);
    if (last?.[0] === stream) last[1] += text;
    else if (text !== "") this.pieces.push([stream, text]);
  }

  private flushIfDue(): void {
    const now = performance.now();
    if (this.spentUntil > now + BURST * MILLISECONDS_PER_MESSAGE) return;
    this.spentUntil = Math.max(this.spentUntil, now) + MILLISECONDS_PER_MESSAGE;
    this.flush();
  }
}
