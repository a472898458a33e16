/** `_hashlib`, which in CPython is the way to OpenSSL. */

import { hmac } from "@noble/hashes/hmac.js";
import { repr } from "../../runtime/conversions.ts";
import { BuiltinFunction, type FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { newError, typeError } from "../../runtime/exceptions/errors.ts";
import { ValueErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyBytes, PyList, strValue } from "../../runtime/values.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { FrozenSetType } from "../../types/set/set.ts";
import { nameArgument } from "../../types/str/arguments.ts";
import { errorClass } from "../error-class.ts";
import { compareDigest } from "../operator/compare-digest.ts";
import { ALGORITHM_NAMES, type Algorithm, algorithmNamed, findAlgorithm, startDigest } from "./algorithms.ts";
import { scryptFunction, stretchKey } from "./derivation.ts";
import {
  AS_BYTES,
  Digest,
  dataToHash,
  digestMembers,
  digestType,
  extendableMembers,
  firstData,
  newDigest,
} from "./digest.ts";

const UnsupportedType = errorClass("_hashlib", "UnsupportedDigestmodError", ValueErrorType);

const HashType = digestType("_hashlib", "HASH", "A hash of the bytes that it has been given so far.");
const ExtendableType = nativeType<Digest>("HASHXOF", classFor(HashType, Digest), {
  module: "_hashlib",
  base: HashType,
  doc: "A hash whose digest may have any length.",
});
const HmacType = digestType("_hashlib", "HMAC", "A keyed hash that authenticates a message.");

const PREFIX = "openssl_";
const WITH_FUNCTIONS = ALGORITHM_NAMES.filter((name) => !/^(sha512_|ripemd|blake)/.test(name));

function toAlgorithm(name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm === undefined) throw newError(UnsupportedType, "[digital envelope routines] unsupported");
  return algorithm;
}

/** What names the hash of an HMAC: a string, or one of this module's functions. */
function chosenAlgorithm(choice: Value): Algorithm {
  const isOwn = choice instanceof BuiltinFunction && choice.module === "_hashlib";
  const name = isOwn ? choice.builtin.name.slice(PREFIX.length) : strValue(choice);
  if (name === undefined) throw newError(UnsupportedType, `Unsupported digestmod ${repr(choice)}`);
  return toAlgorithm(name);
}

function startHash({ name, hash }: Algorithm, data: Value | undefined): Value {
  return startDigest(hash.canXOF ? ExtendableType : HashType, name, firstData(data));
}

const constructorOf = (algorithm: Algorithm): FunctionDefinition => ({
  signature: "string=b'', *, usedforsecurity=True",
  doc: `A new ${algorithm.name} hash, which starts with some bytes if there are any.`,
  call: (data) => startHash(algorithm, data),
});

function startHmac(key: Value, message: Value, choice: Value | undefined): Digest {
  const secret = toBytes(key);
  if (choice === undefined) throw typeError("Missing required parameter 'digestmod'.");
  const { name, hash } = chosenAlgorithm(choice);
  const data = message === None ? undefined : dataToHash(message);
  return newDigest(HmacType, `hmac-${name}`, hmac.create(hash, secret), data);
}

export const hashlibModule: NativeModule = {
  name: "_hashlib",
  doc: "Hash functions, HMAC and the derivation of keys.",
  tables: [
    methods(HashType, {
      ...digestMembers(AS_BYTES),
      __repr__: { call: (self) => `<${self.name} ${self.type.displayName} object @ ${addressOf(self)}>` },
    }),
    methods(ExtendableType, extendableMembers),
    methods(HmacType, {
      ...digestMembers(AS_BYTES),
      update: { ...digestMembers(AS_BYTES).update, signature: "msg" },
      __repr__: { call: (self) => `<${self.name.replace("hmac-", "")} HMAC object @ ${addressOf(self)}>` },
    }),
  ],
  functions: {
    ...Object.fromEntries(WITH_FUNCTIONS.map((name) => [PREFIX + name, constructorOf(algorithmNamed(name))])),
    new: {
      signature: "name, string=b'', *, usedforsecurity=True",
      doc: "A new hash of the named kind.",
      call(name, data) {
        const text = strValue(name);
        if (text === undefined) throw typeError("name must be a string");
        return startHash(toAlgorithm(text), data);
      },
    },
    hmac_new: {
      signature: "key, msg=b'', digestmod=?",
      doc: "A new HMAC.",
      call: (key, message: Value | undefined, choice) => startHmac(key, message ?? None, choice),
    },
    hmac_digest: {
      signature: "key, msg, digest",
      doc: "The HMAC of one message.",
      call: (key, message, choice) => new PyBytes(hmac(chosenAlgorithm(choice).hash, toBytes(key), toBytes(message))),
    },
    pbkdf2_hmac: {
      signature: "hash_name, password, salt, iterations, dklen=None",
      doc: "A key derived from a password by PBKDF2.",
      call(name, password, salt, iterations, length) {
        const algorithm = toAlgorithm(nameArgument(name, "pbkdf2_hmac() argument 'hash_name'"));
        return new PyBytes(stretchKey(algorithm, toBytes(password), toBytes(salt), iterations, length));
      },
    },
    scrypt: scryptFunction,
    compare_digest: compareDigest,
    get_fips_mode: { signature: "", doc: "0, since no hash is forbidden.", call: () => 0 },
  },
  values: () => ({
    HASH: HashType,
    HASHXOF: ExtendableType,
    HMAC: HmacType,
    UnsupportedDigestmodError: UnsupportedType,
    openssl_md_meth_names: FrozenSetType.call(new PyList([...ALGORITHM_NAMES])),
  }),
};
