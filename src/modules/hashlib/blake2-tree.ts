/** What BLAKE2 needs for tree hashing, which the library leaves out: more parameters, and a mark on the last node. */
import { _BLAKE2b, _BLAKE2s, type Blake2Opts } from "@noble/hashes/blake2.js";
import type { HashState } from "./digest.ts";

/** The order in which each round reads the message, from RFC 7693. */
const SCHEDULE = [
  ...["0123456789abcdef", "ea489fd61c02b753", "b8c052fdae367194", "7931dcbe265a40f8", "905724afe1bc683d"],
  ...["2c6a0b834d75fe19", "c51fed4a0763928b", "db7ec13950f4862a", "6fe9b308c2d714a5", "a2847615fb9e3cd0"],
];
/** The words that each step of a round mixes: the four columns, then the four diagonals. */
const STEPS = ["048c", "159d", "26ae", "37bf", "05af", "16bc", "278d", "349e"];

const digits = (text: string): number[] => Array.from(text, (digit) => Number.parseInt(digit, 16));

function wordsOf(halves: Int32Array, bits: number): bigint[] {
  const copy = halves.slice().buffer;
  return bits === 64 ? [...new BigUint64Array(copy)] : Array.from(new Uint32Array(copy), BigInt);
}

/** Compresses the last block of the last node into `state`. It runs once for a digest, so it may be slow. */
function compressLast(state: Int32Array, initial: Int32Array, block: Int32Array, length: number): void {
  const bits = state.length * 4;
  const wrap = (word: bigint): bigint => BigInt.asUintN(bits, word);
  const rotations = bits === 64 ? [32n, 24n, 16n, 63n] : [16n, 12n, 8n, 7n];
  const before = wordsOf(state, bits);
  const message = wordsOf(block, bits);
  const words = [...before, ...wordsOf(initial, bits)];
  for (const [index, flags] of [BigInt(length), BigInt(length) >> BigInt(bits), -1n, -1n].entries()) {
    words[12 + index] ^= wrap(flags);
  }
  const mix = (sum: number, addend: number, target: number, input: bigint, rotation: bigint): void => {
    words[sum] = wrap(words[sum] + words[addend] + input);
    const mixed = words[target] ^ words[sum];
    words[target] = wrap((mixed >> rotation) | (mixed << (BigInt(bits) - rotation)));
  };
  for (let round = 0; round < (bits === 64 ? 12 : 10); round++) {
    const order = digits(SCHEDULE[round % SCHEDULE.length]);
    for (const [step, [a, b, c, d]] of STEPS.map(digits).entries()) {
      for (const half of [0, 1]) {
        mix(a, b, d, message[order[2 * step + half]], rotations[2 * half]);
        mix(c, d, b, 0n, rotations[2 * half + 1]);
      }
    }
  }
  const after = before.map((word, i) => word ^ words[i] ^ words[i + 8]);
  state.set(new Int32Array((bits === 64 ? BigUint64Array.from(after) : Uint32Array.from(after, Number)).buffer));
}

/** The first word of the parameters that the library assumes: no key, a fanout of 1 and a depth of 1. */
const plainParameters = (outputLength: number): number => outputLength | 0x01010000;

class Node2b extends _BLAKE2b {
  isLastNode = false;

  get chain(): Int32Array {
    return this.S;
  }

  protected override compress(message: Int32Array, offset: number, isLast: boolean): void {
    if (isLast && this.isLastNode) compressLast(this.S, initialWords(new Node2b()), message, this.length);
    else super.compress(message, offset, isLast);
  }
}

class Node2s extends _BLAKE2s {
  isLastNode = false;

  get chain(): Int32Array {
    return this.S;
  }

  protected override compress(message: Int32Array, offset: number, isLast: boolean): void {
    if (isLast && this.isLastNode) compressLast(this.S, initialWords(new Node2s()), message, this.length);
    else super.compress(message, offset, isLast);
  }
}

function initialWords({ chain: words, outputLen }: Node2b | Node2s): Int32Array {
  words[0] ^= plainParameters(outputLen);
  return words;
}

/** `parameters` is the whole parameter block: 64 bytes for BLAKE2b, and 32 for BLAKE2s. */
export function startBlake2(parameters: Uint8Array, isLastNode: boolean): HashState {
  const options: Blake2Opts = { dkLen: parameters[0] };
  const node = parameters.length === 64 ? new Node2b(options) : new Node2s(options);
  const words = initialWords(node);
  for (const [index, word] of new Int32Array(parameters.buffer).entries()) words[index] ^= word;
  return marked(node, isLastNode);
}

/** The library's copies would lose the mark. */
function marked(node: HashState, isLastNode: boolean): HashState {
  if (!isLastNode) return node;
  const clone = node.clone;
  return Object.assign(node, { isLastNode, clone: () => marked(clone.call(node), true) });
}
