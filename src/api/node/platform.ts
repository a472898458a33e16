/**
 * Under Node a sandbox is a child process, because a worker that runs out of memory can take its whole process along.
 */
import { type ChildProcess, spawn } from "node:child_process";
import { Socket } from "node:net";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Channel, ChannelListener, Platform } from "../platform.ts";
import { MESSAGES, OUT_OF_MEMORY } from "./descriptors.ts";
import { engines } from "./engines.ts";
import { LineSplitter } from "./lines.ts";

const MAX_ERROR_TEXT = 4000;
/** What V8 says as it gives up on an allocation. */
const FATAL_SIZE = /invalid (?:table |array )?(?:size|length)|allocation failed/i;

/** The child may read the engine's own folder and start its thread. Node refuses it all other files, and processes. */
function permissionFlags(): string[] {
  const flag = ["--permission", "--experimental-permission"].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  return flag === undefined ? [] : [flag, `--allow-fs-read=${join(__dirname, "*")}`, "--allow-worker"];
}

function startChild(): ChildProcess {
  const flags = [...permissionFlags(), "--no-addons", "--no-warnings", "--disable-proto=delete"];
  return spawn(process.execPath, [...flags, join(__dirname, "sandbox.cjs")], {
    cwd: __dirname,
    env: { TZ: "UTC", ELECTRON_RUN_AS_NODE: "1" },
    stdio: ["pipe", "ignore", "pipe", "pipe"],
    windowsHide: true,
  });
}

class ChildChannel implements Channel {
  readonly takesQuestions = true;
  private readonly child = startChild();
  private readonly pipes = (this.child.stdio ?? []).filter((pipe) => pipe instanceof Socket);
  private readonly messages = this.pipes.find((pipe) => pipe === this.child.stdio[MESSAGES]);
  private errorText = "";

  constructor(listener: ChannelListener) {
    const splitter = new LineSplitter();
    // A pipe fails only when the child has gone, which "close" reports.
    for (const pipe of this.pipes) pipe.unref().on("error", () => {});
    this.messages?.on("data", (data: Buffer) => {
      for (const line of splitter.push(data)) listener.receive(line);
    });
    this.child.stderr?.on("data", (data) => {
      this.errorText = (this.errorText + data).slice(0, MAX_ERROR_TEXT);
    });
    this.child.on("error", (error) => listener.lose({ isOutOfMemory: false, reason: error.message }));
    this.child.on("close", (status, signal) => {
      const isOutOfMemory = this.errorText.includes(OUT_OF_MEMORY) || FATAL_SIZE.test(this.errorText);
      const reason = /^.*Error.*/m.exec(this.errorText)?.[0] ?? signal ?? `status ${status}`;
      listener.lose({ isOutOfMemory, reason });
    });
  }

  request(line: string): void {
    this.messages?.write(`${line}\n`);
  }

  answer(line: string): void {
    this.request(line);
  }

  setBusy(isBusy: boolean): void {
    for (const handle of [this.child, this.messages]) {
      if (isBusy) handle?.ref();
      else handle?.unref();
    }
  }

  end(): void {
    this.child.kill("SIGKILL");
    for (const pipe of this.pipes) pipe.destroy();
  }
}

export const platform: Platform = {
  coreCount: availableParallelism,
  openChannel: (listener) => new ChildChannel(listener),
  engines: () => engines,
};
