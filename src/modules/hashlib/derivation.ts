/** Deriving keys from passwords. */
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { scrypt } from "@noble/hashes/scrypt.js";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, None, PyBytes } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { givenName } from "../../types/str/arguments.ts";
import type { Algorithm } from "./algorithms.ts";

const MAX_C_INT = 2 ** 31 - 1;

function positive(value: Value, subject: string): number {
  const count = toCSize(value);
  if (count < 1) throw valueError(`${subject} must be greater than 0.`);
  if (count > MAX_C_INT) throw overflowError(`${subject} is too great.`);
  return count;
}

export function stretchKey(
  { hash }: Algorithm,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: Value,
  length: Value,
): Uint8Array {
  const c = positive(iterations, "iteration value");
  const dkLen = length === None ? hash.outputLen : positive(length, "key length");
  checkSize(dkLen, MAX_BYTES);
  return pbkdf2(hash, password, salt, { c, dkLen });
}

function cost(name: string, value: Value | undefined): number {
  const whole = intValue(value ?? None);
  if (whole === undefined && value !== undefined) {
    throw typeError(`scrypt() argument '${name}' must be int, not ${givenName(value)}`);
  }
  if (whole === undefined || whole < 0) throw typeError(`${name} is required and must be an unsigned int`);
  return Number(whole);
}

const DEFAULT_MEMORY = 32 * 1024 * 1024;

export const scryptFunction: FunctionDefinition = {
  signature: "password, *, salt=?, n=?, r=?, p=?, maxmem=0, dklen=64",
  doc: "A key that costs memory to derive. n is the cost, r the size of a block, and p the parallelism.",
  call(password, salt: Value | undefined, givenN, givenR, givenP, memoryLimit, length) {
    const secret = toBytes(password);
    if (salt === undefined) throw typeError("salt is required");
    const N = cost("n", givenN);
    if (N < 2 || !Number.isInteger(Math.log2(N))) throw valueError("n must be a power of 2.");
    const [r, p, limit, dkLen] = [cost("r", givenR), cost("p", givenP), toCSize(memoryLimit), toCSize(length)];
    if (limit < 0 || limit > MAX_C_INT) throw valueError(`maxmem must be positive and smaller than ${MAX_C_INT}`);
    if (dkLen < 1 || dkLen > MAX_C_INT) throw valueError(`dklen must be greater than 0 and smaller than ${MAX_C_INT}`);
    if (r === 0 || p === 0) throw valueError("Invalid parameter combination for n, r, p, maxmem.");
    const maxmem = 128 * r * (N + p + 2);
    if (N >= 2 ** (16 * r) || maxmem > (limit || DEFAULT_MEMORY)) {
      throw valueError("[digital envelope routines] memory limit exceeded");
    }
    checkSize(maxmem + dkLen, MAX_BYTES);
    return new PyBytes(scrypt(secret, toBytes(salt), { N, r, p, dkLen, maxmem }));
  },
};
