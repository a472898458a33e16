/** The whole world of one run: its copy of the files, replayed input, a clock of its own, and a limit to its length. */
import {
  CHECK_MEMORY,
  FILE_KIND_MASK,
  FileKind,
  type FileStatus,
  type Host,
  isFailure,
  type OpenOptions,
  type Outcome,
} from "../../hosts/host.ts";
import { MemoryFile } from "../../hosts/memory/entries.ts";
import type { WitnessHost } from "../recording/testimony.ts";
import { Overlay } from "./overlay.ts";
import type { World } from "./world.ts";

/** How far each reading moves the clock. It is short to write, so that a difference of two times prints alike. */
const TICK_SECONDS = 1 / 1024;
/** So that a run which prints without end is stopped before it has filled the memory. */
const STEPS_FOR_BYTE = 32;
const STEPS_FOR_READ = 100;
const STEPS_BETWEEN_CHECKS = 4096;

type Reader = (target: Uint8Array) => Outcome<number>;

/** Input that cannot be read has ended. */
function countOf(outcome: Outcome<number>): number {
  return isFailure(outcome) ? 0 : outcome;
}

export class RunHost extends Overlay implements WitnessHost {
  readonly printed = { stdout: new MemoryFile(0, 0), stderr: new MemoryFile(0, 0) };
  /** Calls and turns of loops, with an allowance for output. Unlike time, this is the same on every machine. */
  steps = 0;
  /**
   * Set if the run did not come to its own end: to the status that it gave `os._exit`, or to null if it was too long.
   */
  earlyExit: number | null | undefined = undefined;
  isMuted = false;
  overhear: WitnessHost["overhear"] = undefined;
  readonly platform: Host["platform"];
  readonly collectGarbage: Host["collectGarbage"];
  /** For the descriptors of named pipes and devices. What is written to those goes nowhere. */
  private readonly readers = new Map<number, Reader>();
  private readonly draws = new Map<number, number>();
  private seconds = 0;
  private untilCheck = STEPS_BETWEEN_CHECKS;
  private signal: Int32Array | undefined = undefined;

  constructor(
    world: World,
    private readonly mostSteps: number,
  ) {
    const readInput = world.input.player();
    super(world, {
      read: (target) => (this.isOver ? 0 : countOf(readInput(target))),
      write: (stream, data) => this.print(stream, data),
    });
    const { real } = world;
    this.platform = real.platform;
    this.collectGarbage = real.collectGarbage;
    Object.assign(this.identity, real.identity);
    world.printed = () => this.printed.stdout.content;
  }

  get isOver(): boolean {
    return this.earlyExit !== undefined;
  }

  /** With a signal always waiting, the engine asks `isOutOfMemory` at every step. */
  startCounting(signal: Int32Array): void {
    this.signal = signal;
    signal[0] = CHECK_MEMORY;
  }

  /** Once the run is over, every step raises, which no handler can keep up with. */
  isOutOfMemory(): boolean {
    if (this.signal !== undefined) this.signal[0] = CHECK_MEMORY;
    if (++this.steps > this.mostSteps && !this.isOver) this.earlyExit = null;
    if (this.isOver) return true;
    if (--this.untilCheck > 0) return false;
    this.untilCheck = STEPS_BETWEEN_CHECKS;
    return this.world.oversight.isOutOfMemory();
  }

  exit(status: number): never {
    if (!this.isOver) this.earlyExit = status;
    throw new Error("the program has exited");
  }

  willAllocate(bytes: number): void {
    this.world.real.willAllocate?.(bytes);
  }

  willRaiseMemoryError(): void {
    if (!this.isOver) this.world.real.willRaiseMemoryError?.();
  }

  override open(path: string, options: OpenOptions): Outcome<number> {
    const descriptor = this.isOver ? { failure: "EIO" } : super.open(path, options);
    const original = this.originalAt(path);
    if (isFailure(descriptor) || original === undefined) return descriptor;
    const kind = original.status.mode & FILE_KIND_MASK;
    if (kind !== FileKind.regular && kind !== FileKind.directory)
      this.readers.set(descriptor, this.world.streamAt(original.path).player());
    return descriptor;
  }

  override close(descriptor: number): Outcome {
    this.readers.delete(descriptor);
    return super.close(descriptor);
  }

  override read(descriptor: number, target: Uint8Array): Outcome<number> {
    this.steps += STEPS_FOR_READ;
    return this.readers.get(descriptor)?.(target) ?? super.read(descriptor, target);
  }

  override write(descriptor: number, data: Uint8Array): Outcome<number> {
    if (this.isOver) return data.length;
    const status = this.overhear && super.statDescriptor(descriptor);
    if (status && !isFailure(status) && (status.mode & FILE_KIND_MASK) === FileKind.regular)
      this.overhear?.("file", data);
    return super.write(descriptor, data);
  }

  private print(stream: "stdout" | "stderr", data: Uint8Array): number {
    if (this.isMuted) return data.length;
    const { stdout, stderr, [stream]: printed } = this.printed;
    this.world.oversight.checkOutput?.(stdout.size + stderr.size + data.length);
    this.overhear?.(stream, data);
    printed.writeAt(printed.size, data);
    this.steps += data.length * STEPS_FOR_BYTE;
    return data.length;
  }

  /** The size of an output stream tells the rewritten `print` whether anything else has written to it. */
  override statDescriptor(descriptor: number): Outcome<FileStatus> {
    const status = super.statDescriptor(descriptor);
    const printed = [undefined, this.printed.stdout, this.printed.stderr][descriptor];
    return printed === undefined || isFailure(status) ? status : { ...status, size: printed.size };
  }

  /** Output is read as UTF-8, as at a terminal. */
  override environment(): Readonly<Record<string, string>> {
    return { ...this.world.real.environment(), PYTHONIOENCODING: "UTF-8" };
  }

  override wallTime(): number {
    return this.world.startTime + this.monotonicTime();
  }

  override monotonicTime(): number {
    this.seconds += TICK_SECONDS;
    return this.seconds;
  }

  override processorTime(): number {
    return this.monotonicTime();
  }

  override sleep(seconds: number): Outcome {
    this.seconds += Math.ceil(seconds / TICK_SECONDS) * TICK_SECONDS;
    return undefined;
  }

  override readonly fillRandom = (target: Uint8Array): void => {
    const count = this.draws.get(target.length) ?? 0;
    this.draws.set(target.length, count + 1);
    target.set(this.world.randomBytes(target.length, count));
  };
}
