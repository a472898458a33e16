/** The reading half of a text stream: decoded text that waits to be read, and where it came from. */
import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import { strings, strLength } from "../../runtime/strings.ts";
import { typeName } from "../../runtime/values.ts";
import { unitsAt } from "../../text/code-points.ts";
import { findBytes, toBytes } from "../../types/bytes/buffer.ts";
import { concatenate } from "../../types/bytes/byte-store.ts";
import type { Decoder } from "./decoders.ts";
import { findLineEnd, type Newline } from "./newlines.ts";

/** Decoding `input`, with a decoder that starts with these flags, gives the waiting text. */
export interface Snapshot {
  readonly flags: number;
  readonly input: Uint8Array;
}

interface ReadSettings {
  readonly chunkSize: number;
  /** Whether `tell` is allowed, and so needs snapshots. */
  readonly isTelling: boolean;
}

export class TextReader {
  snapshot: Snapshot | undefined = undefined;
  /** How many UTF-16 units of the decoded text have been read. */
  used = 0;
  hasStarted = false;
  private text = "";

  constructor(
    private readonly stream: ReadSettings,
    private readonly buffer: Value,
    readonly decoder: Decoder,
    private readonly newline: Newline,
  ) {}

  hold(text: string, snapshot: Snapshot | undefined, used = 0): void {
    this.text = text;
    this.snapshot = snapshot;
    this.used = used;
    this.hasStarted = snapshot !== undefined;
  }

  readAll(): string {
    const rest = this.decoder.decode(toBytes(callMethod(this.buffer, "read")), true);
    const all = this.text.slice(this.used) + rest;
    this.hold("", undefined);
    return all;
  }

  read(count: number): string {
    let result = this.take(this.offsetAfter(count));
    for (let left = count - strLength(result); left > 0; ) {
      if (!this.readChunk(Math.max(this.stream.chunkSize, Math.min(left, 1 << 24)))) break;
      const piece = this.take(this.offsetAfter(left));
      left -= strLength(piece);
      result += piece;
    }
    return result;
  }

  readLine(limit: number): string {
    let line = "";
    let endsInReturn = false;
    for (let left = limit; ; ) {
      const { text, used } = this;
      // Only this line end can be split between chunks: for the others, the decoder holds a final `\r` back.
      const end = endsInReturn && text[used] === "\n" ? used + 1 : findLineEnd(text, used, this.newline);
      const stop = end < 0 ? text.length : end;
      const piece = this.take(limit < 0 ? stop : Math.min(stop, this.offsetAfter(left)));
      line += piece;
      if (limit >= 0) left -= strLength(piece);
      if (end >= 0 || left === 0) return line;
      if (piece !== "") endsInReturn = this.newline === "\r\n" && piece.endsWith("\r");
      if (!this.readChunk(this.stream.chunkSize)) {
        this.hold("", undefined);
        return line;
      }
    }
  }

  /** The offset that is so many code points further on, or the end. */
  private offsetAfter(count: number): number {
    const { text } = this;
    if (strings.allNarrow || count >= text.length - this.used) return Math.min(this.used + count, text.length);
    let offset = this.used;
    for (let i = 0; i < count && offset < text.length; i++) offset += unitsAt(text, offset);
    return offset;
  }

  private take(end: number): string {
    const piece = this.text.slice(this.used, end);
    this.used = end;
    return piece;
  }

  /** Replaces the waiting text. Gives false at the end of the stream. */
  private readChunk(size: number): boolean {
    pollInterrupt();
    const before = this.stream.isTelling ? this.decoder.state : undefined;
    const method = findAttribute(this.buffer, "read1") === undefined ? "read" : "read1";
    const result = callMethod(this.buffer, method, size);
    const data = findBytes(result);
    if (data === undefined) {
      throw typeError(`underlying ${method}() should have returned a bytes-like object, not '${typeName(result)}'`);
    }
    const text = this.decoder.decode(data, data.length === 0);
    this.hold(text, before ? { flags: before.flags, input: concatenate([before.held, data]) } : this.snapshot);
    this.hasStarted = true;
    return data.length > 0 || text !== "";
  }
}
