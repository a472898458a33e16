import { isTrue, toIndex } from "../../runtime/conversions.ts";
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import type { NativeType } from "../../runtime/type.ts";
import { toCInt } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { intToBytes } from "../../types/int/digits.ts";
import { startBlake2 } from "./blake2-tree.ts";
import { AS_BYTES, type Digest, digestMembers, digestType, firstData, type HashState, newDigest } from "./digest.ts";

interface Variant {
  readonly type: NativeType<Digest>;
  /** The most bytes in a digest or a key, which is also the length of the parameter block. */
  readonly size: number;
}

const VARIANTS: Variant[] = [
  { type: digestType("_blake2", "blake2b", "A BLAKE2b hash."), size: 64 },
  { type: digestType("_blake2", "blake2s", "A BLAKE2s hash."), size: 32 },
];

function between(value: Value, least: number, most: number, name: string, unit = ""): number {
  const count = toCInt(value);
  if (count < least || count > most) throw valueError(`${name} must be between ${least} and ${most}${unit}`);
  return count;
}

function littleEndian(value: Value, length: number, name: string): Uint8Array {
  const whole = toIndex(value);
  if (whole < 0) throw valueError("value must be positive");
  if (whole >= 2n ** BigInt(8 * length)) throw overflowError(`${name} is too large`);
  return intToBytes(whole, length, false).reverse();
}

function limited(value: Value | undefined, most: number, name: string): Uint8Array {
  const data = value === undefined ? new Uint8Array() : toBytes(value);
  if (data.length > most) throw valueError(`maximum ${name} length is ${most} bytes`);
  return data;
}

const signatureFor = (size: number): string =>
  `data=b'', /, *, digest_size=${size}, key=b'', salt=b'', person=b'', fanout=1, depth=1, leaf_size=0, ` +
  "node_offset=0, node_depth=0, inner_size=0, last_node=False, usedforsecurity=True";

function start(size: number, settings: Value[]): HashState {
  const [length, givenKey, salt, person, fanout, depth, leafSize, offset, nodeDepth, innerSize, isLast] = settings;
  const offsetLength = size === 64 ? 8 : 6;
  const block = new Uint8Array(size);
  block[0] = between(length, 1, size, "digest_size", " bytes");
  block.set(limited(salt, size / 4, "salt"), size / 2);
  block.set(limited(person, size / 4, "person"), (3 * size) / 4);
  block[2] = between(fanout, 0, 255, "fanout");
  block[3] = between(depth, 1, 255, "depth");
  block.set(littleEndian(leafSize, 4, "leaf_size"), 4);
  block.set(littleEndian(offset, offsetLength, "node_offset"), 8);
  block[8 + offsetLength] = between(nodeDepth, 0, 255, "node_depth");
  block[9 + offsetLength] = between(innerSize, 0, size, "inner_size");
  const key = limited(givenKey, size, "key");
  block[1] = key.length;
  const state = startBlake2(block, isTrue(isLast));
  if (key.length > 0) for (const part of [key, new Uint8Array(state.blockLen - key.length)]) state.update(part);
  return state;
}

const limitsOf = (size: number): [string, number][] =>
  Object.entries({ SALT_SIZE: size / 4, PERSON_SIZE: size / 4, MAX_KEY_SIZE: size, MAX_DIGEST_SIZE: size });

function tableOf({ type, size }: Variant): MethodTable {
  return methods(type, () => ({
    ...digestMembers(AS_BYTES),
    ...Object.fromEntries(limitsOf(size).map(([name, value]) => [name, { value }])),
    __new__: {
      signature: signatureFor(size),
      create: (cls, data: Value | undefined, ...settings) =>
        newDigest(cls, type.name, start(size, settings), firstData(data)),
    },
  }));
}

function valuesOf({ type, size }: Variant): [string, Value][] {
  const limits = limitsOf(size).map(([name, value]): [string, Value] => [`${type.name.toUpperCase()}_${name}`, value]);
  return [[type.name, type], ...limits];
}

export const blake2Module: NativeModule = {
  name: "_blake2",
  doc: "Hashing by BLAKE2b and BLAKE2s.",
  tables: VARIANTS.map(tableOf),
  values: () => Object.fromEntries(VARIANTS.flatMap(valuesOf)),
};
