import { raising } from "../runtime/exceptions/catching.ts";
import { typeError } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { UnicodeEncodeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { checkSize, MAX_BYTES } from "../runtime/limits.ts";
import { callee } from "../runtime/special.ts";
import { PyTuple, strValue } from "../runtime/values.ts";
import { codePointsOf } from "../types/str/building.ts";
import { type Fault, moveError, unicodeError } from "./errors.ts";
import { isEscapedByte, lookupHandler, resumePosition } from "./handlers.ts";
import { stringValues } from "./string-values.ts";

export type Encoder = (text: string, errors: string) => Uint8Array;

export class ByteBuilder {
  length = 0;
  private data: Uint8Array;

  constructor(capacity: number) {
    this.data = new Uint8Array(capacity);
  }

  add(byte: number): void {
    if (this.length === this.data.length) this.grow();
    this.data[this.length++] = byte;
  }

  addAll(bytes: Iterable<number>): void {
    for (const byte of bytes) this.add(byte);
  }

  finish(): Uint8Array {
    return this.length === this.data.length ? this.data : this.data.slice(0, this.length);
  }

  private grow(): void {
    checkSize(this.length + 1, MAX_BYTES);
    const larger = new Uint8Array(Math.min(this.length * 2 + 16, MAX_BYTES));
    larger.set(this.data);
    this.data = larger;
  }
}

/** An encoding that spells each code point on its own. */
export interface Scheme {
  readonly name: string;
  /** Why a code point cannot be encoded. */
  readonly reason: string;
  /** Adds the bytes of a code point, or gives false if it has none. */
  write(code: number, output: ByteBuilder): boolean;
  /** Whether each code point that fails goes to the error handler alone, rather than with those that follow it. */
  readonly failsSingly?: boolean;
  /** Bytes from an error handler must come in multiples of this. */
  readonly unitSize?: number;
  /** Text from an error handler must be below this code point. */
  readonly replacementLimit?: number;
  /** Whether text from an error handler that cannot be encoded is blamed itself, rather than what it replaces. */
  readonly blamesReplacement?: boolean;
  /** Whether `surrogateescape` goes as far as it can, so that an error starts at the first code point it cannot take. */
  readonly escapesPartly?: boolean;
}

class Encoding {
  private readonly codes: Uint32Array;
  private readonly output: ByteBuilder;
  private error: PyException | undefined = undefined;

  constructor(
    private readonly scheme: Scheme,
    private readonly text: string,
    private readonly errors: string,
  ) {
    this.codes = codePointsOf(text);
    this.output = new ByteBuilder(this.codes.length * (scheme.unitSize ?? 1));
  }

  run(): Uint8Array {
    const { codes, scheme, output } = this;
    const escapes = scheme.escapesPartly === true && this.errors === "surrogateescape";
    for (let index = 0; index < codes.length; ) {
      if (scheme.write(codes[index], output)) index++;
      else if (escapes && isEscapedByte(codes[index])) output.add(codes[index++] & 0xff);
      else index = this.handle({ start: index, end: this.endOfFault(index), reason: scheme.reason });
    }
    return output.finish();
  }

  private endOfFault(start: number): number {
    const { codes, scheme, output } = this;
    const { length } = output;
    let end = start + 1;
    while (!scheme.failsSingly && end < codes.length && !scheme.write(codes[end], output)) end++;
    output.length = length;
    return end;
  }

  /** Adds what the error handler gives, and returns where to go on. */
  private handle(fault: Fault): number {
    const handler = lookupHandler(this.errors);
    this.error ??= unicodeError(UnicodeEncodeErrorType, this.scheme.name, stringValues.ofText(this.text), fault);
    const result = callee(handler).call(moveError(this.error, fault));
    const pair = result instanceof PyTuple && result.items.length === 2 ? result.items : undefined;
    const replacement = pair === undefined ? undefined : (stringValues.bytesIn(pair[0]) ?? strValue(pair[0]));
    if (pair === undefined || replacement === undefined) {
      throw typeError("encoding error handler must return (str/bytes, int) tuple");
    }
    const position = resumePosition(pair[1], this.codes.length);
    const isApart = this.scheme.blamesReplacement === true && typeof replacement === "string";
    const added = isApart ? encodeBy(this.scheme, replacement, "strict") : replacement;
    if (!this.addReplacement(added)) throw raising(moveError(this.error, fault));
    pollInterrupt();
    return position;
  }

  private addReplacement(replacement: string | Uint8Array): boolean {
    const { unitSize = 1, replacementLimit = Number.POSITIVE_INFINITY } = this.scheme;
    if (typeof replacement === "string") {
      return codePointsOf(replacement).every((code) => code < replacementLimit && this.scheme.write(code, this.output));
    }
    this.output.addAll(replacement);
    return replacement.length % unitSize === 0;
  }
}

export function encodeBy(scheme: Scheme, text: string, errors: string): Uint8Array {
  return new Encoding(scheme, text, errors).run();
}

export function startsWithBytes(data: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, i) => data[i] === byte);
}
