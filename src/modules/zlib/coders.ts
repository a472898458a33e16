/** The objects that compress and decompress piece by piece. */

import {
  Z_BLOCK,
  Z_BUF_ERROR,
  Z_DEFAULT_STRATEGY,
  Z_FILTERED,
  Z_FINISH,
  Z_FIXED,
  Z_FULL_FLUSH,
  Z_HUFFMAN_ONLY,
  Z_NO_FLUSH,
  Z_OK,
  Z_PARTIAL_FLUSH,
  Z_RLE,
  Z_STREAM_END,
  Z_STREAM_ERROR,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflateEnd,
  zlibDeflateInit2,
  zlibInflateEnd,
  zlibInflateInit2,
} from "pako";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { PyObject } from "../../runtime/object.ts";
import { concatenate, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { copyStream, deflate, failure, inflate, type Outcome, useDictionary } from "./stream.ts";

export const DEFLATED = 8;
export const DEFAULT_MEMORY_LEVEL = 8;
const STRATEGIES = [Z_DEFAULT_STRATEGY, Z_FILTERED, Z_HUFFMAN_ONLY, Z_RLE, Z_FIXED];
const FLUSH_MODES = [Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH, Z_BLOCK];

/** Undefined if a setting is out of range. */
export function startDeflating(
  level: number,
  windowBits: number,
  method = DEFLATED,
  memoryLevel = DEFAULT_MEMORY_LEVEL,
  givenStrategy = 0,
): ZStream | undefined {
  const stream = new ZStream();
  const strategy = STRATEGIES.find((known) => known === givenStrategy);
  // With zlib's own hash, pako gives the very bytes that zlib does.
  const status =
    strategy === undefined || zlibDeflateInit2(stream, level, method, windowBits, memoryLevel, strategy, true);
  return status === Z_OK ? stream : undefined;
}

export function startInflating(windowBits: number): ZStream | undefined {
  const stream = new ZStream();
  return zlibInflateInit2(stream, windowBits) === Z_OK ? stream : undefined;
}

function copyLiving(stream: ZStream): ZStream {
  if (stream.state === null) throw valueError("Inconsistent stream state");
  return copyStream(new ZStream(), stream);
}

export class Compressor extends PyObject {
  constructor(readonly stream: ZStream) {
    super();
  }

  compress(data: Uint8Array): Uint8Array {
    const { status, output } = deflate(this.stream, data, Z_NO_FLUSH);
    if (status === Z_STREAM_ERROR) throw failure(this.stream, status, "compressing data");
    return output;
  }

  flush(given: number): Uint8Array {
    if (given === Z_NO_FLUSH) return NO_BYTES;
    const mode = FLUSH_MODES.find((known) => known === given);
    const outcome = mode === undefined ? undefined : deflate(this.stream, NO_BYTES, mode);
    if (outcome === undefined || outcome.status === Z_STREAM_ERROR)
      throw failure(this.stream, Z_STREAM_ERROR, "flushing");
    if (outcome.status === Z_STREAM_END) zlibDeflateEnd(this.stream);
    return outcome.output;
  }

  copy(): Compressor {
    return new Compressor(copyLiving(this.stream));
  }
}

export class Inflater extends PyObject {
  isAtEnd = false;
  /** What came after the end of the stream. */
  unused: Uint8Array = NO_BYTES;
  /** What a limit on the output left unread. */
  tail: Uint8Array = NO_BYTES;

  constructor(
    protected readonly stream: ZStream,
    /** Read only when the stream asks for it. */
    protected readonly dictionary: (() => Uint8Array) | undefined,
  ) {
    super();
  }

  /** A stream without a header cannot ask for its dictionary. */
  prepare(windowBits: number): this {
    if (windowBits < 0 && this.dictionary !== undefined) useDictionary(this.stream, this.dictionary());
    return this;
  }

  protected read(data: Uint8Array, mode: typeof Z_SYNC_FLUSH | typeof Z_FINISH, limit: number): Outcome {
    const outcome = inflate(this.stream, data, mode, limit, this.dictionary);
    const isEnd = outcome.status === Z_STREAM_END;
    this.isAtEnd ||= isEnd;
    if (isEnd) this.unused = concatenate([this.unused, outcome.rest]);
    this.tail = isEnd ? NO_BYTES : outcome.rest;
    return outcome;
  }

  decompress(data: Uint8Array, limit: number, activity = "decompressing data"): Uint8Array {
    const { status, output } = this.read(data, Z_SYNC_FLUSH, limit);
    if (status !== Z_OK && status !== Z_BUF_ERROR && status !== Z_STREAM_END)
      throw failure(this.stream, status, activity);
    return output;
  }
}

export class Decompressor extends Inflater {
  flush(): Uint8Array {
    const { status, output } = this.read(this.tail, Z_FINISH, Infinity);
    if (status === Z_STREAM_END) zlibInflateEnd(this.stream);
    return output;
  }

  copy(): Decompressor {
    const { isAtEnd, unused, tail } = this;
    return Object.assign(new Decompressor(copyLiving(this.stream), this.dictionary), { isAtEnd, unused, tail });
  }
}
