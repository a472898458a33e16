import type { Readable } from "node:stream";
import type { Link } from "./link.ts";

/** Reads standard input on the main thread, one piece for each request of the worker's. */
export class InputRelay {
  private stream: Readable | undefined = undefined;
  private isTerminal = false;
  private hasEnded = false;

  constructor(private readonly link: Link) {}

  request(): void {
    if (this.hasEnded) this.link.deliver(0);
    else if (this.stream === undefined) this.open();
    else this.stream.resume();
  }

  private open(): void {
    const net: typeof import("node:net") = require("node:net");
    const tty: typeof import("node:tty") = require("node:tty");
    const callback = (count: number): boolean => {
      this.link.deliver(count);
      return false;
    };
    const options = { fd: 0, readable: true, writable: false, onread: { buffer: this.link.input, callback } };
    this.isTerminal = tty.isatty(0);
    this.stream = this.isTerminal ? new tty.ReadStream(0, options) : new net.Socket(options);
    this.stream.on("end", () => this.finish(0));
    this.stream.on("error", () => this.finish(undefined));
    this.stream.resume();
  }

  /** A terminal can be read again after Ctrl-D. */
  private finish(count: 0 | undefined): void {
    this.stream = undefined;
    this.hasEnded = !this.isTerminal;
    this.link.deliver(count);
  }
}
