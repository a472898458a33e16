/** `_hashlib`, and the four modules that 2.7's `hashlib` falls back on. */

import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { algorithmNamed, findAlgorithm, startDigest } from "../../../modules/hashlib/algorithms.ts";
import { stretchKey } from "../../../modules/hashlib/derivation.ts";
import { type Digest, digestMembers, digestType } from "../../../modules/hashlib/digest.ts";
import type { FunctionDefinition } from "../../../runtime/define/builtin-function.ts";
import { type Members, methods } from "../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { addressOf } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import type { PyType } from "../../../runtime/type.ts";
import { PyList, strValue } from "../../../runtime/values.ts";
import { FrozenSetType } from "../../../types/set/set.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { dataArgument, stringArgument } from "../arguments/strings.ts";
import { longOf } from "../numbers/long.ts";

const NAMES = ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"];

const bytesFor = (caller: string, value: Value, place = 1): Uint8Array =>
  latin1Bytes(dataArgument(value, `${caller}() argument ${place}`));

function members(size: (count: number) => Value): Members<Digest> {
  const digestSize = { get: ({ state }: Digest) => size(state.outputLen) };
  return {
    ...digestMembers({ read: (value) => bytesFor("update", value), wrap: textOfUnits }),
    digest_size: digestSize,
    digestsize: digestSize,
    block_size: { get: ({ state }) => size(state.blockLen) },
  };
}

const constructorOf = (caller: string, type: PyType, name: string): FunctionDefinition => ({
  signature: "string=?",
  doc: `A new ${name} hash, which starts with a string if there is one.`,
  call: (data: Value | undefined) => startDigest(type, name, data === undefined ? data : bytesFor(caller, data)),
});

/** `kinds` has, for each function, the name of its hash and of its class. */
function fallback(module: string, kinds: Record<string, [string, string]>, sizes = {}): NativeModule {
  const made = Object.entries(kinds).map(([caller, [name, className]]) => ({
    ...{ caller, name },
    type: digestType(module, className, `A ${name} hash.`),
  }));
  return {
    name: module,
    doc: "Hashing, for hashlib.",
    tables: made.map(({ type }) => methods(type, members(Number))),
    functions: Object.fromEntries(made.map(({ caller, type, name }) => [caller, constructorOf(caller, type, name)])),
    values: () => ({ ...sizes, ...(module === "_md5" && { MD5Type: made[0].type }) }),
  };
}

export const md5Module = fallback("_md5", { new: ["md5", "md5"] }, { digest_size: 16 });
export const shaModule = fallback("_sha", { new: ["sha1", "sha"] }, { blocksize: 1, digestsize: 20, digest_size: 20 });
export const sha256Module = fallback("_sha256", { sha224: ["sha224", "sha224"], sha256: ["sha256", "sha256"] });
export const sha512Module = fallback("_sha512", { sha384: ["sha384", "sha384"], sha512: ["sha512", "sha512"] });

const HashType = digestType("_hashlib", "HASH", "A hash of the strings that it has been given so far.");

function knownName(spelling: string): string {
  const name = findAlgorithm(spelling)?.name;
  if (name === undefined || !NAMES.includes(name)) throw valueError("unsupported hash type");
  return name;
}

export const hashlibModule: NativeModule = {
  name: "_hashlib",
  doc: "Hash functions, and the derivation of keys.",
  tables: [
    methods(HashType, {
      ...members(longOf),
      __repr__: { call: (self) => `<${self.name} HASH object @ ${addressOf(self)}>` },
    }),
  ],
  functions: {
    ...Object.fromEntries(NAMES.map((name) => [`openssl_${name}`, constructorOf(name, HashType, name)])),
    new: {
      signature: "name, string=''",
      doc: "A new hash of the named kind.",
      call(name, data) {
        const text = strValue(name);
        if (text === undefined) throw typeError("name must be a string");
        return startDigest(HashType, knownName(text), bytesFor("new", data, 2));
      },
    },
    pbkdf2_hmac: {
      signature: "hash_name, password, salt, iterations, dklen=None",
      doc: "A key derived from a password by PBKDF2.",
      call(name, password, salt, iterations, length) {
        const algorithm = algorithmNamed(knownName(stringArgument(name, "pbkdf2_hmac() argument 1")));
        const [secret, spice] = [password, salt].map((value, i) => bytesFor("pbkdf2_hmac", value, i + 2));
        return textOfUnits(stretchKey(algorithm, secret, spice, iterations, length));
      },
    },
  },
  values: () => ({ HASH: HashType, openssl_md_meth_names: FrozenSetType.call(new PyList([...NAMES])) }),
};
