/** What the command does for the interactive prompt, on each of its two threads. */
import { join } from "node:path";
import type { MessagePort } from "node:worker_threads";
import type { Host } from "../hosts/host.ts";
import { type EditorChannel, RemoteEditor } from "../hosts/node/remote-editor.ts";
import type { Invocation } from "../program/invocation.ts";
import type { WorkerMessage } from "./messages.ts";

/** Whether a run comes to the interactive prompt. */
export function wantsPrompt({ inspects, program, ignoresEnvironment, explains, compares }: Invocation): boolean {
  if (explains !== undefined || compares !== undefined) return false;
  if (inspects) return true;
  const wouldAtTerminal = program.kind === "stdin" || (!ignoresEnvironment && Boolean(process.env.PYTHONINSPECT));
  return wouldAtTerminal && require("node:tty").isatty(0);
}

/** On the worker: gives the host a line editor, if there is a terminal that can show one. */
export function attachEditor(host: Host, mainThread: MessagePort | null): void {
  if (!host.isTerminal(0) || !host.isTerminal(1) || process.env.TERM === "dumb") return;
  host.lineEditor = new RemoteEditor((channel) => {
    const message: WorkerMessage = { kind: "editor-wanted", channel };
    mainThread?.postMessage(message, [channel.port]);
  });
}

/** On the main thread. */
export function startEditor(channel: EditorChannel): void {
  const terminal: typeof import("./terminal/terminal.ts") = require(join(__dirname, "terminal.cjs"));
  terminal.serveEditor(channel);
}
