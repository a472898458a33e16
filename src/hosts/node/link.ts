/**
 * The memory that the main thread shares with the worker that runs Python.
 *
 * Only the main thread hears signals, and nothing can wake a worker from a blocking `read`. So the worker only ever
 * waits on this memory, and the main thread reads a terminal or a pipe for it.
 */
import type { Outcome } from "../host.ts";
import { monotonicTime } from "./clock.ts";

/** Counts the events that may end a wait. */
const EVENTS = 0;
/** How many bytes of input have arrived, or one of the two states below. */
const DELIVERED = 1;
const AWAITED = -1;
const FAILED = -2;
/** The megabytes that the program may use. */
const BUDGET = 2;
const HEADER_BYTES = 12;
const INPUT_BYTES = 65536;

export class Link {
  readonly words: Int32Array;
  readonly input: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + INPUT_BYTES)) {
    this.words = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.input = new Uint8Array(memory, HEADER_BYTES);
  }

  get memoryBudget(): number {
    return Atomics.load(this.words, BUDGET) * 2 ** 20;
  }

  set memoryBudget(bytes: number) {
    Atomics.store(this.words, BUDGET, bytes / 2 ** 20);
  }

  wake(): void {
    Atomics.add(this.words, EVENTS, 1);
    Atomics.notify(this.words, EVENTS);
  }

  /** Answers a request for input: with a count of bytes, which is 0 at the end, or with undefined for an error. */
  deliver(count: number | undefined): void {
    Atomics.store(this.words, DELIVERED, count ?? FAILED);
    this.wake();
  }
}

/** The worker's end of a link. */
export class Waiter {
  private unread: Uint8Array = new Uint8Array(0);
  private isRequestOpen = false;

  constructor(
    readonly link: Link,
    private readonly isInterrupted: () => boolean,
    private readonly requestInput: () => void,
  ) {}

  sleep(seconds: number): Outcome {
    const end = monotonicTime() + seconds;
    return this.waitWhile(() => end - monotonicTime());
  }

  /** An interrupted request stays open, and the next read takes its answer. */
  readInput(target: Uint8Array): Outcome<number> {
    if (this.unread.length === 0 && target.length > 0) {
      const { words, input } = this.link;
      if (!this.isRequestOpen) {
        Atomics.store(words, DELIVERED, AWAITED);
        this.requestInput();
        this.isRequestOpen = true;
      }
      const failure = this.waitWhile(() => (Atomics.load(words, DELIVERED) === AWAITED ? Number.POSITIVE_INFINITY : 0));
      if (failure !== undefined) return failure;
      this.isRequestOpen = false;
      if (words[DELIVERED] === FAILED) return { failure: "EIO" };
      this.unread = input.subarray(0, words[DELIVERED]);
    }
    const taken = this.unread.subarray(0, target.length);
    target.set(taken);
    this.unread = this.unread.subarray(taken.length);
    return taken.length;
  }

  private waitWhile(secondsLeft: () => number): Outcome {
    const { words } = this.link;
    for (;;) {
      const events = Atomics.load(words, EVENTS);
      const seconds = secondsLeft();
      if (seconds <= 0) return undefined;
      if (this.isInterrupted()) return { failure: "EINTR" };
      Atomics.wait(words, EVENTS, events, seconds * 1000);
    }
  }
}
