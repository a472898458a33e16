/** The modules that `hashlib` falls back on without `_hashlib`. They hash in the same way, under other names. */

import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { PyType } from "../../runtime/type.ts";
import { PyBytes } from "../../runtime/values.ts";
import { startDigest } from "./algorithms.ts";
import { AS_BYTES, type Digest, digestMembers, digestType, extendableMembers, firstData } from "./digest.ts";

/** A module with a function for each hash, and a class that only the function can instantiate. */
function moduleOfFunctions(module: string, ...names: string[]): NativeModule {
  const kinds = names.map((name) => ({
    name,
    type: digestType(module, name === "md5" || name === "sha1" ? name : `${name.toUpperCase()}Type`, `A ${name} hash.`),
  }));
  const functionOf = (name: string, type: PyType): FunctionDefinition => ({
    signature: "string=b'', *, usedforsecurity=True",
    doc: `A new ${name} hash.`,
    call: (data) => startDigest(type, name, firstData(data)),
  });
  return {
    name: module,
    doc: `Hashing by ${names.join(", ")}.`,
    tables: kinds.map(({ type }) => methods(type, digestMembers(AS_BYTES))),
    functions: Object.fromEntries(kinds.map(({ name, type }) => [name, functionOf(name, type)])),
    values: () => Object.fromEntries(kinds.map(({ name, type }) => [`${name.toUpperCase()}Type`, type])),
  };
}

export const md5Module = moduleOfFunctions("_md5", "md5");
export const sha1Module = moduleOfFunctions("_sha1", "sha1");
export const sha2Module = moduleOfFunctions("_sha2", "sha224", "sha256", "sha384", "sha512");

const SPONGE_BITS = 1600;

function spongeMembers(name: string): Members<Digest> {
  const isExtendable = name.startsWith("shake");
  return {
    ...digestMembers(AS_BYTES),
    ...(isExtendable ? extendableMembers : {}),
    __new__: {
      signature: "data=b'', /, *, usedforsecurity=True",
      create: (cls, data) => startDigest(cls, name, firstData(data)),
    },
    _rate_bits: { get: ({ state }) => state.blockLen * 8 },
    _capacity_bits: { get: ({ state }) => SPONGE_BITS - state.blockLen * 8 },
    _suffix: { get: () => new PyBytes(Uint8Array.of(isExtendable ? 0x1f : 0x06)) },
  };
}

const sponges = ["sha3_224", "sha3_256", "sha3_384", "sha3_512", "shake_128", "shake_256"].map((name) =>
  digestType("_sha3", name, `A ${name} hash.`),
);

export const sha3Module: NativeModule = {
  name: "_sha3",
  doc: "Hashing by SHA-3 and SHAKE.",
  tables: sponges.map((type) => methods(type, () => spongeMembers(type.name))),
  values: () => Object.fromEntries(sponges.map((type) => [type.name, type])),
};
