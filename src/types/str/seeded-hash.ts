/** The hash of text when `PYTHONHASHSEED` fixes it: SipHash-1-3, on the bytes in which CPython would store the text. */
import { hashing, hashSafeInteger, hashWord } from "../../runtime/hash.ts";
import { codePointAt, unitsAt } from "../../text/code-points.ts";

type Key = readonly [bigint, bigint];

/** CPython spreads a seed over the key with this congruential generator. The seed 0 gives a key of zeros. */
function keyFor(seed: number): Key {
  const key = new DataView(new ArrayBuffer(16));
  for (let index = 0, state = seed; seed !== 0 && index < key.byteLength; index++) {
    state = Math.imul(state, 214013) + 2531011;
    key.setUint8(index, state >>> 16);
  }
  return [key.getBigUint64(0, true), key.getBigUint64(8, true)];
}

/** Stores wrap to 64 bits by themselves. */
const lanes = new BigUint64Array(4);

function mix(sum: number, turned: number, distance: bigint): void {
  lanes[sum] += lanes[turned];
  lanes[turned] = ((lanes[turned] << distance) | (lanes[turned] >> (64n - distance))) ^ lanes[sum];
}

function swapHalves(lane: number): void {
  lanes[lane] = (lanes[lane] << 32n) | (lanes[lane] >> 32n);
}

function round(): void {
  mix(0, 1, 13n);
  swapHalves(0);
  mix(2, 3, 16n);
  mix(0, 3, 21n);
  mix(2, 1, 17n);
  swapHalves(2);
}

/** Every character in as many bytes as the widest needs, then zeros, and last the length. */
function paddedMessage(text: string): DataView {
  const codes: number[] = [];
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) codes.push(codePointAt(text, offset));
  const width = codes.some((code) => code > 0xffff) ? 4 : codes.some((code) => code > 0xff) ? 2 : 1;
  const length = codes.length * width;
  const message = new Uint8Array(length - (length % 8) + 8);
  for (let index = 0; index < length; index++)
    message[index] = codes[Math.floor(index / width)] >> (8 * (index % width));
  message[message.length - 1] = length;
  return new DataView(message.buffer);
}

function sipHash([first, second]: Key, message: DataView): bigint {
  lanes.set([
    first ^ 0x736f6d6570736575n,
    second ^ 0x646f72616e646f6dn,
    first ^ 0x6c7967656e657261n,
    second ^ 0x7465646279746573n,
  ]);
  for (let offset = 0; offset < message.byteLength; offset += 8) {
    const word = message.getBigUint64(offset, true);
    lanes[3] ^= word;
    round();
    lanes[0] ^= word;
  }
  lanes[2] ^= 0xffn;
  for (let count = 0; count < 3; count++) round();
  return BigInt.asIntN(64, lanes[0] ^ lanes[1] ^ lanes[2] ^ lanes[3]);
}

/** Call before any text has been put in a set. */
export function seedHashes(seed: number): void {
  const key = keyFor(seed);
  hashing.text = (text) => (text === "" ? hashSafeInteger(0) : hashWord(sipHash(key, paddedMessage(text))));
}
