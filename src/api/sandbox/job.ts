/** One request as the sandbox sees it: its streams, its limits, and its line to the caller. */
import { bytesOfContent } from "../../embedding/content.ts";
import type { Parcel } from "../../embedding/parcel.ts";
import type { Caller, Reply } from "../../embedding/tasks.ts";
import { CHECK_MEMORY } from "../../hosts/host.ts";
import type { Answer, Condition, Files, Question, Report, Request, Result, Stream } from "./messages.ts";
import { Outbox } from "./outbox.ts";
import { pause, type Surroundings } from "./surroundings.ts";

/** The part of the memory limit that a value or the written files may take in the caller's own memory. */
const PARCEL_SHARE = 1 / 4;
/** JSON is larger than what it spells. */
const MESSAGE_SHARE = 1 / 2;
const BYTES_BETWEEN_MEASURES = 2 ** 20;
const NO_SIGNAL: Int32Array = new Int32Array(1);

function jsonOf(report: Report): string | undefined {
  try {
    return JSON.stringify(report);
  } catch {
    // It is longer than a string can be.
    return undefined;
  }
}

export class Job implements Caller {
  readonly parcelBytes: number;
  private readonly outbox = new Outbox((pieces) => this.tell({ kind: "output", pieces }));
  private signal = NO_SIGNAL;
  private unread: Uint8Array | undefined = undefined;
  private outputLeft: number;
  private unmeasuredBytes = 0;

  constructor(
    readonly request: Request,
    private readonly surroundings: Surroundings,
  ) {
    this.outputLeft = request.outputBytes;
    this.parcelBytes = request.memoryBytes * PARCEL_SHARE;
  }

  /** Call before an interpreter does anything for this job. */
  watch(signal: Int32Array): void {
    this.signal = signal;
    this.surroundings.memory?.begin(signal, this.request.memoryBytes);
  }

  tell(report: Report): void {
    this.surroundings.send(JSON.stringify(report));
  }

  /** The caller ends the sandbox on hearing this, so the program never runs again, whatever it would catch. */
  halt(limit: "memoryMB" | "outputBytes"): never {
    this.outbox.flush();
    this.tell({ kind: "limit", limit });
    for (;;) pause(1);
  }

  finish(result: Result, files: Files, readyFor: Condition["readyFor"]): void {
    this.outbox.close();
    this.checkMemory();
    const isWornOut = this.surroundings.memory?.end() ?? false;
    this.tellWithinLimit({ kind: "done", result, files, condition: { isWornOut, readyFor } });
  }

  /** A sandbox that says it is worn out is ended. */
  finishEarly(result: Result): never {
    this.outbox.close();
    this.tellWithinLimit({ kind: "done", result, files: [], condition: { isWornOut: true } });
    for (;;) pause(1);
  }

  outputLength(): number {
    return this.outbox.stdoutLength;
  }

  checkMemory(): void {
    if (this.surroundings.memory?.isPastLimit()) this.halt("memoryMB");
  }

  willAllocate(bytes: number): void {
    if (bytes > this.request.memoryBytes) this.halt("memoryMB");
    this.unmeasuredBytes += bytes;
    if (this.unmeasuredBytes < BYTES_BETWEEN_MEASURES) return;
    this.unmeasuredBytes = 0;
    this.checkMemory();
  }

  /** The engine calls this when it finds a signal, which either the memory watch or `write` has left. */
  attend(): void {
    this.outbox.poll();
    if (this.outbox.isEmpty) this.checkMemory();
    else this.signal[0] = CHECK_MEMORY;
  }

  write(stream: Stream, data: Uint8Array): number {
    this.outputLeft -= data.length;
    this.outbox.add(stream, this.outputLeft < 0 ? data.subarray(0, this.outputLeft) : data);
    if (this.outputLeft < 0) this.halt("outputBytes");
    // No timer can fire while Python runs, so the engine is asked to call back.
    if (!this.outbox.isEmpty) this.signal[0] = CHECK_MEMORY;
    return data.length;
  }

  read(target: Uint8Array): number {
    this.unread ??= bytesOfContent(this.request.stdin);
    if (this.unread.length === 0 && this.request.asksForInput) {
      const answer = this.ask({ kind: "input" });
      if ("input" in answer) this.unread = bytesOfContent(answer.input);
    }
    const taken = this.unread.subarray(0, target.length);
    target.set(taken);
    this.unread = this.unread.subarray(taken.length);
    return taken.length;
  }

  sleep(seconds: number): void {
    if (seconds > 0) this.outbox.flush();
    pause(seconds);
  }

  callHost(number: number, args: Parcel): Reply {
    const answer = this.ask({ kind: "call", number, args });
    return "input" in answer ? { error: "the call was not answered" } : answer;
  }

  private ask(question: Question): Answer {
    this.outbox.flush();
    this.tellWithinLimit(question);
    return JSON.parse(this.surroundings.receive());
  }

  private tellWithinLimit(report: Report): void {
    const text = jsonOf(report);
    if (text === undefined || text.length > this.request.memoryBytes * MESSAGE_SHARE) this.halt("memoryMB");
    this.surroundings.send(text);
  }
}
