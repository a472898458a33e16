/** The prompt's input where there is no line editor: a pipe, a file or a plain terminal. */
import { type Host, isFailure, type Outcome } from "../hosts/host.ts";
import { patiently } from "../modules/io/host-calls.ts";
import type { LineSource } from "./statements.ts";

const NEWLINE = 10;
const CHUNK_BYTES = 8192;

/** Hands out standard input no more than a line at a time, so that a program's `input()` never takes the next statement. */
export class PlainInput implements LineSource {
  private unread = new Uint8Array(0);
  private readonly readHost: Host["read"];

  constructor(private readonly host: Host) {
    this.readHost = host.read.bind(host);
    host.read = (descriptor, target) => (descriptor === 0 ? this.read(target) : this.readHost(descriptor, target));
  }

  /** Gives undefined at the end of the input. The last line may lack its newline. */
  readLine(prompt: Uint8Array): Uint8Array | undefined {
    this.host.write(2, prompt);
    const chunk = new Uint8Array(CHUNK_BYTES);
    const line: number[] = [];
    while (line.at(-1) !== NEWLINE) {
      const count = patiently(() => this.read(chunk));
      if (isFailure(count) || count === 0) break;
      for (const byte of chunk.subarray(0, count)) line.push(byte);
    }
    return line.length === 0 ? undefined : Uint8Array.from(line);
  }

  private read(target: Uint8Array): Outcome<number> {
    if (this.unread.length === 0 && target.length > 0) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const count = this.readHost(0, chunk);
      if (isFailure(count)) return count;
      this.unread = chunk.subarray(0, count);
    }
    const count = Math.min(this.unread.indexOf(NEWLINE) + 1 || this.unread.length, target.length);
    target.set(this.unread.subarray(0, count));
    this.unread = this.unread.subarray(count);
    return count;
  }
}
