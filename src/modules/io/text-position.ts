/**
 * Positions in a text stream.
 *
 * Usually a position is just a count of bytes. Where the decoder's state matters too, all that is needed to rebuild
 * it is packed into one large integer.
 */
import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { narrow, typeName } from "../../runtime/values.ts";
import { NO_BYTES } from "../../types/bytes/byte-store.ts";
import type { Decoder } from "./decoders.ts";
import { ioError } from "./io-object.ts";
import type { Snapshot, TextReader } from "./text-reader.ts";

export interface TextPosition {
  /** A byte position at which the decoder holds nothing back, and its flags there. */
  readonly start: number;
  readonly flags: number;
  /** From there, decode so many bytes and drop so many units. */
  readonly bytesToFeed: number;
  readonly unitsToSkip: number;
  readonly needsEnd: boolean;
}

function packPosition({ start, flags, bytesToFeed, unitsToSkip, needsEnd }: TextPosition): Int {
  const state = [Number(needsEnd), unitsToSkip, bytesToFeed, flags].reduce(
    (all, part) => (all << 32n) | BigInt(part),
    0n,
  );
  return narrow((state << 64n) | BigInt(start));
}

export function unpackPosition(packed: Int): TextPosition {
  const bits = BigInt(packed);
  if (bits >> 168n !== 0n) throw overflowError("int too big to convert");
  const word = (index: bigint): number => Number(BigInt.asUintN(32, bits >> (64n + 32n * index)));
  const start = Number(BigInt.asUintN(64, bits));
  return { start, flags: word(0n), bytesToFeed: word(1n), unitsToSkip: word(2n), needsEnd: word(3n) !== 0 };
}

/** How many units the first bytes of a snapshot decode to. */
function replay(decoder: Decoder, { flags, input }: Snapshot, count: number): number {
  decoder.state = { held: NO_BYTES, flags };
  return decoder.decode(input.slice(0, count), false).length;
}

/** The fewest bytes that decode to at least so many units, or all of them. */
function bytesNeeded(decoder: Decoder, snapshot: Snapshot, units: number): number {
  let low = 0;
  let high = snapshot.input.length;
  // In ASCII text the first two guesses settle it.
  for (
    let guess = Math.min(units, high);
    low < high;
    guess = guess === units && high === units ? units - 1 : (low + high) >> 1
  ) {
    if (replay(decoder, snapshot, guess) >= units) high = guess;
    else low = guess + 1;
  }
  return high;
}

function locate(decoder: Decoder, snapshot: Snapshot, origin: number, used: number): TextPosition {
  const end = bytesNeeded(decoder, snapshot, used);
  const needsEnd = replay(decoder, snapshot, end) < used;
  for (let count = end; ; count--) {
    const units = replay(decoder, snapshot, count);
    const { held, flags } = decoder.state;
    if (count === 0 || (units <= used && held.length === 0)) {
      return { start: origin + count, flags, bytesToFeed: end - count, unitsToSkip: used - units, needsEnd };
    }
  }
}

/** Where a reader is, given the position of the buffer beneath it. */
export function positionOf({ decoder, snapshot, used }: TextReader, bytePosition: number): Int {
  if (snapshot === undefined) return bytePosition;
  const { state } = decoder;
  try {
    return packPosition(locate(decoder, snapshot, bytePosition - snapshot.input.length, used));
  } finally {
    decoder.state = state;
  }
}

/** Rebuilds a reader's state, once the buffer is at the position's start. */
export function restorePosition(reader: TextReader, buffer: Value, position: TextPosition): void {
  const { start, flags, bytesToFeed, unitsToSkip, needsEnd } = position;
  if (start === 0 && flags === 0) reader.decoder.reset();
  else reader.decoder.state = { held: NO_BYTES, flags };
  reader.hold("", { flags, input: NO_BYTES });
  if (unitsToSkip === 0) return;
  const result = callMethod(buffer, "read", bytesToFeed);
  const input = stringValues.bytesIn(result);
  if (input === undefined) {
    throw typeError(`underlying read() should have returned a bytes object, not '${typeName(result)}'`);
  }
  const text = reader.decoder.decode(input, needsEnd);
  if (text.length < unitsToSkip) throw ioError("can't restore logical file position");
  reader.hold(text, { flags, input }, unitsToSkip);
}
