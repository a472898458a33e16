/** The hash functions that can be asked for by name. */

import { blake2b, blake2s } from "@noble/hashes/blake2.js";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2.js";
import { sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from "@noble/hashes/sha3.js";
import type { CHash } from "@noble/hashes/utils.js";
import type { PyType } from "../../runtime/type.ts";
import type { Digest } from "./digest.ts";
import { newDigest, newState } from "./digest.ts";

export interface Algorithm {
  readonly name: string;
  readonly hash: CHash;
}

const HASHES: Record<string, CHash> = {
  ...{ md5, sha1, sha224, sha256, sha384, sha512, sha512_224, sha512_256, ripemd160 },
  ...{ sha3_224, sha3_256, sha3_384, sha3_512, blake2b, blake2s },
  shake_128: shake128,
  shake_256: shake256,
};

export const ALGORITHM_NAMES = Object.keys(HASHES);

export const algorithmNamed = (name: string): Algorithm => ({ name, hash: HASHES[name] });

/** Accepts OpenSSL's spellings too, such as `SHA-256`, `sha512-224` and `shake128`. */
export function findAlgorithm(spelling: string): Algorithm | undefined {
  const name = spelling
    .toLowerCase()
    .replace(/^sha2?-(?=1$|\d{3})/, "sha")
    .replace(/^shake-?(?=\d)/, "shake_")
    .replace(/^(sha3|sha512)[-/]/, "$1_")
    .replace(/^(blake2b)512$|^(blake2s)256$/, "$1$2");
  return Object.hasOwn(HASHES, name) ? algorithmNamed(name) : undefined;
}

/** A hash of one of these kinds, as an instance of a class. */
export function startDigest(type: PyType, name: string, data: Uint8Array | undefined): Digest {
  return newDigest(type, name, newState(HASHES[name]), data);
}
