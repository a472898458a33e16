/** The sandboxes that single runs share: one for each core at most. */
import { Exchange, type Plan } from "../exchange.ts";
import { platform } from "../node/platform.ts";
import type { SandboxOptions } from "../options.ts";
import { resolveLimits } from "../validation.ts";
import { Sandbox } from "./sandbox.ts";
import type { Completion, Order } from "./supervision.ts";
import { Turns } from "./turns.ts";

/** How long all but one of the idle sandboxes are kept. */
const IDLE_MILLISECONDS = 30_000;

/** The one that was used last comes last. */
let idle: Sandbox[] = [];
let turns: Turns | undefined;
let trimming: ReturnType<typeof setTimeout> | undefined;

export function orderFor(plan: Plan, { limits: given, signal }: SandboxOptions): Order {
  const limits = resolveLimits(given);
  const bytes = { memoryBytes: limits.memoryMB * 2 ** 20, outputBytes: Math.floor(limits.outputBytes) };
  return { exchange: new Exchange(plan, bytes), limits, signal };
}

/** The sandbox is then the caller's own. */
export function takeSandbox(mustTakeQuestions: boolean): Sandbox {
  const found = idle.findLast((sandbox) => !sandbox.isEnded && (sandbox.takesQuestions || !mustTakeQuestions));
  idle = idle.filter((sandbox) => sandbox !== found && !sandbox.isEnded);
  return found ?? new Sandbox(mustTakeQuestions);
}

function trim(): void {
  for (const sandbox of idle.splice(0, idle.length - 1)) sandbox.end();
}

function giveBack(sandbox: Sandbox): void {
  if (sandbox.condition?.isWornOut) sandbox.end();
  if (sandbox.isEnded || idle.push(sandbox) === 1) return;
  clearTimeout(trimming);
  trimming = setTimeout(trim, IDLE_MILLISECONDS);
  // In a browser it is a number.
  trimming.unref?.();
}

export function performInPool(order: Order): Promise<Completion> {
  turns ??= new Turns(platform.coreCount());
  return turns.take(order.signal, async () => {
    const sandbox = takeSandbox(order.exchange.mayBeAsked);
    try {
      return await sandbox.perform(order);
    } finally {
      giveBack(sandbox);
    }
  });
}
