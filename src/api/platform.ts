/**
 * What differs between Node and the browser. The build puts `browser/platform.ts` in the place of `node/platform.ts`.
 */
import type { Engines } from "./sandbox/surroundings.ts";

export interface ChannelListener {
  receive(report: string): void;
  /** The sandbox has ended by itself. */
  lose(cause: { readonly isOutOfMemory: boolean; readonly reason: string }): void;
}

/** The line to one child process or worker. */
export interface Channel {
  /** Whether it is worth giving it a program that will ask questions. */
  readonly takesQuestions: boolean;
  request(line: string): void;
  answer(line: string): void;
  /** Whether the sandbox keeps the caller's process from exiting. */
  setBusy(isBusy: boolean): void;
  end(): void;
}

export interface Platform {
  coreCount(): number;
  openChannel(listener: ChannelListener, takesQuestions: boolean): Channel;
  /** For the caller's own thread. */
  engines(): Engines;
}
