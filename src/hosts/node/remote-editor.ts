/** The worker's end of the line editor. Only the main thread can listen to keys while the worker waits. */
import type { MessagePort } from "node:worker_threads";
import type { Completions, LineAnswer, LineEditor, LineRequest } from "../line-editor.ts";

/** The main thread's end. It adds 1 to `bell` after each message, to wake the worker. */
export interface EditorChannel {
  readonly port: MessagePort;
  readonly bell: Int32Array;
}

export type ToEditor = LineRequest | Completions;
export type FromEditor = LineAnswer | { readonly kind: "complete"; readonly before: string };

/** Loaded late, since a run without a prompt may have no use for it. */
function threads(): typeof import("node:worker_threads") {
  return require("node:worker_threads");
}

export class RemoteEditor implements LineEditor {
  private readonly port: MessagePort;
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));

  constructor(connect: (channel: EditorChannel) => void) {
    const { port1, port2 } = new (threads().MessageChannel)();
    this.port = port1;
    connect({ port: port2, bell: this.bell });
  }

  readLine(request: LineRequest, complete: (before: string) => Completions): LineAnswer {
    let reply = this.ask(request);
    while (reply.kind === "complete") reply = this.ask(complete(reply.before));
    return reply;
  }

  private ask(message: ToEditor): FromEditor {
    this.port.postMessage(message);
    for (;;) {
      const rings = Atomics.load(this.bell, 0);
      const reply = threads().receiveMessageOnPort(this.port);
      if (reply !== undefined) return reply.message;
      Atomics.wait(this.bell, 0, rings);
    }
  }
}
