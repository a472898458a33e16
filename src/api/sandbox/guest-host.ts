/** The whole world of a guest: files in memory, a clock, and the streams of the job that it is doing. */
import { bytesOfContent, contentOf } from "../../embedding/content.ts";
import type { Outcome } from "../../hosts/host.ts";
import type { MemoryFile } from "../../hosts/memory/entries.ts";
import { type LiveStreams, MemoryHost } from "../../hosts/memory/memory-host.ts";
import type { DialectName } from "../../program/invocation.ts";
import type { Job } from "./job.ts";
import type { Files } from "./messages.ts";

const HOME = "/home/";

/** The streams of whichever job is current. Without one they are empty and mute. */
class JobStreams implements LiveStreams {
  job: Job | undefined = undefined;
  hasWrittenErrors = false;

  read(target: Uint8Array): number {
    return this.job?.read(target) ?? 0;
  }

  write(stream: "stdout" | "stderr", data: Uint8Array): number {
    this.hasWrittenErrors ||= stream === "stderr";
    return this.job?.write(stream, data) ?? data.length;
  }
}

export class GuestHost extends MemoryHost {
  private filesBefore = new Map<string, MemoryFile>();

  constructor(
    private readonly dialect: DialectName,
    readonly collectGarbage: (() => void) | undefined,
    readonly live = new JobStreams(),
  ) {
    super({ live });
  }

  begin(job: Job): void {
    for (const [path, content] of job.request.files) {
      this.addFile(path.startsWith("/") ? path : HOME + path, bytesOfContent(content));
    }
    this.filesBefore = this.allFiles();
    for (const file of this.filesBefore.values()) file.isChanged = false;
    this.live.job = job;
  }

  /** Gives the files that were written since `begin`. */
  end(job: Job): Files {
    this.live.job = undefined;
    const written = [...this.allFiles()].filter(
      ([path, file]) => file.isChanged || this.filesBefore.get(path) !== file,
    );
    const size = written.reduce((total, [path, file]) => total + path.length + file.size, 0);
    if (size > job.parcelBytes) job.halt("memoryMB");
    return written.map(([path, file]) => [
      path.startsWith(HOME) ? path.slice(HOME.length) : path,
      contentOf(file.content),
    ]);
  }

  /** Output is read as UTF-8, which 2.7 has to be told as it starts. The program itself finds no variables. */
  override environment(): Readonly<Record<string, string>> {
    return this.dialect === "2.7" && this.live.job === undefined ? { PYTHONIOENCODING: "UTF-8" } : {};
  }

  override sleep(seconds: number): Outcome {
    this.live.job?.sleep(seconds);
    return undefined;
  }

  protected override mayGrow(file: MemoryFile, size: number): boolean {
    const { job } = this.live;
    if (job !== undefined && size > job.request.memoryBytes) job.halt("memoryMB");
    job?.willAllocate(Math.max(size - file.size, 0));
    return super.mayGrow(file, size);
  }

  isOutOfMemory(): boolean {
    this.live.job?.attend();
    return false;
  }

  willAllocate(bytes: number): void {
    this.live.job?.willAllocate(bytes);
  }

  willRaiseMemoryError(): void {
    const { job } = this.live;
    if (job !== undefined && job.request.memoryBytes < Number.MAX_SAFE_INTEGER) job.halt("memoryMB");
  }
}
