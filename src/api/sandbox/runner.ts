/** Serves requests, one after another, on the thread that runs Python. */
import type { DialectName } from "../../program/invocation.ts";
import { compareFor } from "./comparing.ts";
import { Job } from "./job.ts";
import type { Request, Result } from "./messages.ts";
import { Supply, type Tenant } from "./supply.ts";
import type { Surroundings } from "./surroundings.ts";

function resultOf({ guest }: Tenant, job: Job, isLast: boolean): Result {
  const { work, globals, memoryBytes } = job.request;
  if (work.kind === "compare") throw new Error("a comparison is not a task for one interpreter");
  const assignment = { task: work, globals, isLast, valueBytes: memoryBytes, parcelBytes: job.parcelBytes };
  return guest.perform(assignment, job);
}

export class Runner {
  private readonly supplies = new Map<DialectName, Supply>();
  private session: Tenant | undefined = undefined;
  private readyFor: DialectName | undefined = undefined;

  constructor(private readonly surroundings: Surroundings) {}

  serve(line: string): void {
    const request: Request = JSON.parse(line);
    const job = new Job(request, this.surroundings);
    if (request.work.kind === "compare") {
      if (request.dialect !== this.readyFor) job.tell({ kind: "started" });
      job.finish(compareFor(job, request.work.script, this.surroundings.engines), [], this.readyFor);
    } else this.serveTask(job);
  }

  private serveTask(job: Job): void {
    const { request } = job;
    const supply = this.supplies.get(request.dialect) ?? new Supply(request.dialect, this.surroundings.engines);
    this.supplies.set(request.dialect, supply);
    if (request.isSession) this.session ??= supply.takeNew();
    else supply.restock();
    if (request.dialect !== this.readyFor) job.tell({ kind: "started" });
    if (this.session !== undefined) this.carryOut(this.session, job, { isLast: false, staysReady: true });
    else this.serveOnce(job, supply);
  }

  private serveOnce(job: Job, supply: Supply): void {
    const kept = supply.lendKept(job.request);
    const tenant = kept ?? supply.takeNew();
    const start = performance.now();
    const result = this.carryOut(tenant, job, { isLast: kept === undefined, staysReady: supply.hasSpare });
    if (kept !== undefined) supply.giveBack(kept, "value" in result, performance.now() - start);
    // The answer has left, so this is done in time that the caller may not be waiting for.
    supply.restock();
  }

  private carryOut(tenant: Tenant, job: Job, { isLast, staysReady }: Record<"isLast" | "staysReady", boolean>): Result {
    job.watch(tenant.signal);
    tenant.host.begin(job);
    const result = resultOf(tenant, job, isLast);
    this.readyFor = staysReady ? job.request.dialect : undefined;
    job.finish(result, tenant.host.end(job), this.readyFor);
    return result;
  }
}
