/** A hash in progress, and the methods that every class of them has. */
import { bytesToHex, type CHash } from "@noble/hashes/utils.js";
import type { Members } from "../../runtime/define/methods.ts";
import { bufferError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, type NativeType, nativeType, type PyType } from "../../runtime/type.ts";
import { None, PyBytes, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { findBytes } from "../../types/bytes/buffer.ts";
import { concatenate, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { PyMemoryView } from "../../types/memoryview/memoryview.ts";

export interface HashState {
  readonly blockLen: number;
  readonly outputLen: number;
  update(data: Uint8Array): unknown;
  /** Like `xof`, it uses the state up. */
  digest(): Uint8Array;
  xof?(length: number): Uint8Array;
  clone(): HashState;
}

const SHORT_MESSAGE = 128;

/** Most hashes are of one short message, and making a state for that would take longer than hashing it. */
class DeferredState implements HashState {
  private state: HashState | undefined = undefined;

  constructor(
    private readonly hash: CHash,
    private message: Uint8Array = NO_BYTES,
  ) {}

  get blockLen(): number {
    return this.hash.blockLen;
  }

  get outputLen(): number {
    return this.hash.outputLen;
  }

  update(data: Uint8Array): void {
    if (this.state === undefined && this.message.length + data.length <= SHORT_MESSAGE) {
      this.message = concatenate([this.message, data]);
      return;
    }
    const state = this.state ?? this.hash.create().update(this.message);
    state.update(data);
    this.state = state;
  }

  digest(): Uint8Array {
    return this.state?.digest() ?? this.hash(this.message);
  }

  clone(): HashState {
    return this.state?.clone() ?? new DeferredState(this.hash, this.message);
  }
}

export const newState = (hash: CHash): HashState => (hash.canXOF ? hash.create() : new DeferredState(hash));

export class Digest extends PyObject {
  constructor(
    readonly name: string,
    readonly state: HashState,
  ) {
    super();
  }
}

/** Declares a class of hashes. Each has a layout of its own, so that one's methods refuse another's instances. */
export function digestType(module: string, name: string, doc: string): NativeType<Digest> {
  return nativeType(name, class extends Digest {}, { module, doc });
}

export function newDigest(type: PyType, name: string, state: HashState, data?: Uint8Array): Digest {
  if (data !== undefined) state.update(data);
  return new (classFor(type, Digest))(name, state);
}

export interface ByteRules {
  /** The bytes of what is to be hashed. */
  read(value: Value): Uint8Array;
  wrap(data: Uint8Array): Value;
}

export function dataToHash(value: Value): Uint8Array {
  if (strValue(value) !== undefined) throw typeError("Strings must be encoded before hashing");
  if (value instanceof PyMemoryView && value.checked().geometry.shape.length > 1) {
    throw bufferError("Buffer must be single dimension");
  }
  const data = findBytes(value);
  if (data === undefined) throw typeError("object supporting the buffer API required");
  return data;
}

export const AS_BYTES: ByteRules = { read: dataToHash, wrap: (data) => new PyBytes(data) };

export function digestMembers({ read, wrap }: ByteRules): Members<Digest> {
  return {
    update: {
      signature: "data, /",
      doc: "Hashes some more bytes.",
      call({ state }, data) {
        state.update(read(data));
        return None;
      },
    },
    digest: { doc: "The hash of the bytes so far.", call: ({ state }) => wrap(state.clone().digest()) },
    hexdigest: { doc: "The digest, in hexadecimal.", call: ({ state }) => bytesToHex(state.clone().digest()) },
    copy: {
      doc: "A hash that goes on separately from here.",
      call: ({ type, name, state }) => newDigest(type, name, state.clone()),
    },
    name: { get: ({ name }) => name },
    digest_size: { get: ({ state }) => state.outputLen },
    block_size: { get: ({ state }) => state.blockLen },
  };
}

const LONGEST_OUTPUT = 2 ** 29;

function squeeze({ state }: Digest, given: Value): Uint8Array {
  const length = toCSize(given);
  if (length < 0) throw valueError("value must be positive");
  if (length >= LONGEST_OUTPUT) throw valueError("length is too large");
  checkSize(length, LONGEST_OUTPUT);
  return state.clone().xof?.(length) ?? new Uint8Array();
}

/** What differs in a hash whose output may have any length. */
export const extendableMembers: Members<Digest> = {
  digest: {
    signature: "length",
    doc: "That many bytes of the hash.",
    call: (self, length) => new PyBytes(squeeze(self, length)),
  },
  hexdigest: {
    signature: "length",
    doc: "That many bytes of the hash, in hexadecimal.",
    call: (self, length) => bytesToHex(squeeze(self, length)),
  },
  digest_size: { get: () => 0 },
};

/** The data that a constructor may be given. */
export function firstData(value: Value | undefined): Uint8Array | undefined {
  return value === undefined ? undefined : dataToHash(value);
}
