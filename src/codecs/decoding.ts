import { typeError } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { UnicodeDecodeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { callee } from "../runtime/special.ts";
import { PyTuple } from "../runtime/values.ts";
import { TextBuilder } from "../types/str/building.ts";
import { moveError, unicodeError } from "./errors.ts";
import { lookupHandler, resumePosition, undecodedBytes } from "./handlers.ts";
import { stringValues } from "./string-values.ts";

export interface Decoded {
  readonly text: string;
  /** How many bytes were used. Unless the input was final, a sequence that is cut short is left for the next call. */
  readonly consumed: number;
}

export type Decoder = (data: Uint8Array, errors: string, isFinal: boolean) => Decoded;

/** One pass over some bytes. Read `data` afresh after a fault: the error handler may have replaced it. */
export class Decoding {
  readonly output = new TextBuilder();
  position = 0;
  private error: PyException | undefined = undefined;
  private isWaiting = false;

  constructor(
    private readonly encoding: string,
    public data: Uint8Array,
    private readonly errors: string,
    readonly isFinal: boolean,
  ) {}

  get hasMore(): boolean {
    return this.position < this.data.length && !this.isWaiting;
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  /** Takes the next `size` bytes as one code point. */
  accept(code: number, size: number): void {
    this.output.addCodePoint(code);
    this.position += size;
  }

  /** Hands the next `size` bytes to the error handler, and goes on where it says. */
  reject(size: number, reason: string): void {
    const fault = { start: this.position, end: this.position + size, reason };
    const handler = lookupHandler(this.errors);
    this.error ??= unicodeError(UnicodeDecodeErrorType, this.encoding, stringValues.ofBytes(this.data.slice()), fault);
    const result = callee(handler).call(moveError(this.error, fault));
    const pair = result instanceof PyTuple && result.items.length === 2 ? result.items : undefined;
    const replacement = pair === undefined ? undefined : stringValues.textIn(pair[0]);
    if (pair === undefined || replacement === undefined) {
      throw typeError("decoding error handler must return (str, int) tuple");
    }
    this.data = undecodedBytes(this.error);
    this.position = resumePosition(pair[1], this.data.length);
    this.output.add(replacement);
    pollInterrupt();
  }

  /** The input ends inside a sequence, which is a fault only if no more will come. */
  endsEarly(reason: string): void {
    if (this.isFinal) this.reject(this.remaining, reason);
    else this.isWaiting = true;
  }

  /** Takes steps until the input is used up. Each step must accept, reject or end early. */
  run(step: (decoding: Decoding) => void): Decoded {
    while (this.hasMore) step(this);
    return { text: this.output.finish(), consumed: this.position };
  }
}
