import type { Host, Identity, Outcome } from "../host.ts";
import { fillRandom } from "../random.ts";
import { unsetBuffer } from "./buffers.ts";
import { monotonicTime, processorTime, wallTime } from "./clock.ts";
import { collectGarbage } from "./collector.ts";
import { NodeFiles } from "./files.ts";
import { MemoryGauge } from "./memory-gauge.ts";

function findIdentity(): Identity {
  const [user, group] = [process.getuid?.() ?? 0, process.getgid?.() ?? 0];
  return { process: process.pid, parent: process.ppid, user, group, groups: process.getgroups?.() ?? [] };
}

/** The real machine, as a worker thread sees it. */
export class NodeHost extends NodeFiles implements Host {
  private readonly gauge = new MemoryGauge();
  private knownIdentity: Identity | undefined = undefined;
  private variables: Record<string, string> | undefined = undefined;
  readonly platform = process.platform;
  readonly wallTime = wallTime;
  readonly monotonicTime = monotonicTime;
  readonly processorTime = processorTime;
  readonly fillRandom = fillRandom;
  readonly collectGarbage = collectGarbage;
  readonly unsetBuffer = unsetBuffer;

  get identity(): Identity {
    this.knownIdentity ??= findIdentity();
    return this.knownIdentity;
  }

  loadAverages(): number[] {
    const os: typeof import("node:os") = require("node:os");
    return os.loadavg();
  }

  get processorCount(): number {
    const os: typeof import("node:os") = require("node:os");
    return os.availableParallelism();
  }

  environment(): Record<string, string> {
    this.variables ??= Object.fromEntries(Object.entries(process.env).map(([name, value]) => [name, value ?? ""]));
    return this.variables;
  }

  isOutOfMemory(): boolean {
    return this.gauge.isPast(this.waiter.link.memoryBudget);
  }

  sleep(seconds: number): Outcome {
    return this.waiter.sleep(seconds);
  }
}
