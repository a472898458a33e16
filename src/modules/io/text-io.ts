/** `TextIOWrapper`: text over a stream of bytes. */
import { stringValues } from "../../codecs/string-values.ts";
import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { isEqual } from "../../runtime/operators/compare.ts";
import { strings } from "../../runtime/strings.ts";
import { hasSurrogateUnits } from "../../text/code-points.ts";
import { concatenate } from "../../types/bytes/byte-store.ts";
import { PyBuffered, PyBufferedReader, PyBufferedWriter } from "./buffered.ts";
import { NewlineDecoder } from "./decoders.ts";
import { PyFileIO } from "./file-io.ts";
import {
  closedFile,
  DEFAULT_BUFFER_SIZE,
  isUnmodified,
  PyIOBase,
  reportsClosed,
  streamType,
  TextIOBaseType,
  unsupported,
} from "./io-object.ts";
import { type Newline, newlinesForWriting } from "./newlines.ts";
import { type Encoder, streamCodec } from "./text-codec.ts";
import { TextReader } from "./text-reader.ts";
import { noteFlushed, noteUnflushed } from "./unflushed.ts";

export interface TextSettings {
  readonly encoding: string;
  readonly errors: string;
  readonly newline: Newline;
}

/** The file at the bottom, if no Python code stands between it and the text. */
function plainFileUnder(buffer: Value): PyFileIO | undefined {
  const raw = buffer instanceof PyBuffered && isUnmodified(buffer) ? buffer.inner : buffer;
  return raw instanceof PyFileIO && isUnmodified(raw) ? raw : undefined;
}

export class PyTextIO extends PyIOBase {
  inner: Value | undefined = undefined;
  isDetached = false;
  settings: TextSettings = { encoding: "utf-8", errors: "strict", newline: undefined };
  isLineBuffered = false;
  writesThrough = false;
  chunkSize = DEFAULT_BUFFER_SIZE;
  isSeekable = false;
  /** From a call of `__next__` until the end or a flush, `tell` is refused. */
  isIterating = false;
  reader: TextReader | undefined = undefined;
  encoder: Encoder | undefined = undefined;
  private file: PyFileIO | undefined = undefined;
  /** What waits to be written: these bytes, and then text that is sure to encode as UTF-8. */
  private pendingBytes: Uint8Array[] = [];
  private pendingText = "";
  private pendingSize = 0;

  attach(buffer: Value, settings: TextSettings): this {
    this.inner = undefined;
    this.isDetached = this.isIterating = false;
    this.file = plainFileUnder(buffer);
    this.descriptor = buffer instanceof PyIOBase ? buffer.descriptor : undefined;
    this.configure(buffer, settings);
    this.inner = buffer;
    return this;
  }

  configure(buffer: Value, settings: TextSettings): void {
    const { encoding, errors, newline } = settings;
    const codec = streamCodec(encoding);
    const { file } = this;
    const reads =
      file === undefined
        ? isTrue(callMethod(buffer, "readable"))
        : file.allows("read") && !(buffer instanceof PyBufferedWriter);
    const writes =
      file === undefined
        ? isTrue(callMethod(buffer, "writable"))
        : file.allows("write") && !(buffer instanceof PyBufferedReader);
    const decoder = reads ? codec.decoder(errors) : undefined;
    this.reader =
      decoder &&
      new TextReader(this, buffer, newline ? decoder : new NewlineDecoder(decoder, newline === undefined), newline);
    this.encoder = writes ? codec.encoder(errors) : undefined;
    this.settings = settings;
    this.isSeekable = file?.isSeekable ?? isTrue(callMethod(buffer, "seekable"));
    if (this.isSeekable && this.encoder?.isUtf8 === false && !isEqual(callMethod(buffer, "tell"), 0))
      this.encoder.restart(false);
  }

  get buffer(): Value {
    if (this.inner !== undefined) return this.inner;
    throw valueError(this.isDetached ? "underlying buffer has been detached" : "I/O operation on uninitialized object");
  }

  get isTelling(): boolean {
    return this.isSeekable && !this.isIterating;
  }

  /** Gives the buffer. */
  checkOpen(): Value {
    const { buffer } = this;
    if (this.file?.descriptor === undefined && reportsClosed(this)) throw closedFile();
    return buffer;
  }

  write(original: string): void {
    const buffer = this.checkOpen();
    const { encoder } = this;
    if (encoder === undefined) throw unsupported("not writable");
    const text = newlinesForWriting(original, this.settings.newline);
    if (text.length >= this.chunkSize) while (this.pendingSize > 0) this.drain();
    if (this.pendingSize === 0) noteUnflushed(this);
    if (encoder.isUtf8 && (strings.allNarrow || !hasSurrogateUnits(text))) {
      this.pendingText += text;
      this.pendingSize += text.length;
    } else this.addEncoded(encoder.encode(text));
    const endsLine = this.isLineBuffered && (text.includes("\n") || text.includes("\r"));
    if (endsLine || this.writesThrough || this.pendingSize >= this.chunkSize) this.drain();
    if (endsLine) flushBuffer(buffer);
    if (this.reader?.snapshot !== undefined) this.reader.hold("", undefined);
    this.reader?.decoder.reset();
  }

  override drain(): void {
    noteFlushed(this);
    if (this.pendingSize === 0) return;
    this.encodePendingText();
    const { buffer, pendingBytes } = this;
    const data = pendingBytes.length === 1 ? pendingBytes[0] : concatenate(pendingBytes);
    this.pendingBytes = [];
    this.pendingSize = 0;
    if (this.file === undefined) callMethod(buffer, "write", stringValues.ofBytes(data));
    else if (buffer instanceof PyBuffered) buffer.checkOpen("write to").write(data);
    else writeWhole(this.file, data);
  }

  flush(): void {
    const buffer = this.checkOpen();
    this.isIterating = false;
    this.drain();
    flushBuffer(buffer);
  }

  /** The reading half, once what was written has been passed on. */
  startReading(): TextReader {
    this.checkOpen();
    if (this.reader === undefined) throw unsupported("not readable");
    if (this.pendingSize > 0) this.drain();
    return this.reader;
  }

  readLine(limit: number): string {
    return this.startReading().readLine(limit);
  }

  override next(): Value | undefined {
    this.isIterating = true;
    const line = this.readLine(-1);
    if (line !== "") return stringValues.ofText(line);
    this.isIterating = false;
    return undefined;
  }

  private encodePendingText(): void {
    if (this.pendingText !== "") this.pendingBytes.push(encodeUtf8(this.pendingText, "strict"));
    this.pendingText = "";
  }

  private addEncoded(data: Uint8Array): void {
    if (data.length === 0) return;
    this.encodePendingText();
    this.pendingBytes.push(data);
    this.pendingSize += data.length;
  }
}
export const TextIOType = streamType(
  "TextIOWrapper",
  PyTextIO,
  TextIOBaseType,
  "Reads and writes text over a stream of bytes.",
);

function flushBuffer(buffer: Value): void {
  if (buffer instanceof PyBufferedWriter && isUnmodified(buffer)) buffer.drain();
  else callMethod(buffer, "flush");
}

function writeWhole(file: PyFileIO, data: Uint8Array): void {
  for (let written = 0; written < data.length; ) written += file.write(data.subarray(written)) ?? data.length;
}
