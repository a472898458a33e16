/**
 * Hands out interpreters of one dialect, so that no run can see what another left.
 *
 * Making one takes far longer than a short program does, so a spare is made in advance. And one that has run only
 * self-contained programs (`embedding/containment.ts`) is kept, but only ever for more of that kind.
 */
import type { Guest } from "../../embedding/tasks.ts";
import type { DialectName } from "../../program/invocation.ts";
import { GuestHost } from "./guest-host.ts";
import type { Request } from "./messages.ts";
import type { Engines } from "./surroundings.ts";

/** A longer program gains little from being examined. */
const LONGEST_SOURCE = 10_000;
/** A longer run gains little from a kept interpreter, and may have left large values in the engine's caches. */
const LONGEST_MILLISECONDS = 50;
/** Every new name that a program looks up leaves a little behind. */
const MAX_USES = 1000;

export interface Tenant {
  readonly guest: Guest;
  readonly host: GuestHost;
  readonly signal: Int32Array;
}

function sourceToExamine({ work, files, isSession }: Request): string | undefined {
  if (isSession || files.length > 0 || work.kind !== "run" || work.script.kind !== "text") return undefined;
  return work.ignoresValue || work.args !== undefined || work.script.source.length > LONGEST_SOURCE
    ? undefined
    : work.script.source;
}

/** A warning is shown only once, so having shown one is a trace too. */
function isAsNew({ guest, host }: Tenant): boolean {
  return guest.forget() && !host.live.hasWrittenErrors;
}

export class Supply {
  private spare: Tenant | undefined = undefined;
  private kept: Tenant | undefined = undefined;
  private uses = 0;

  constructor(
    private readonly dialect: DialectName,
    private readonly engines: Engines,
  ) {}

  get hasSpare(): boolean {
    return this.spare !== undefined;
  }

  /** Makes sure that there is a spare. */
  restock(): Tenant {
    if (this.spare === undefined) {
      const { embed, signal } = this.engines.instantiate(this.dialect);
      const host = new GuestHost(this.dialect, this.engines.collectGarbage);
      this.spare = { guest: embed(host, this.engines.resources), host, signal };
    }
    return this.spare;
  }

  takeNew(): Tenant {
    const tenant = this.restock();
    this.spare = undefined;
    return tenant;
  }

  /** Gives the interpreter for self-contained programs, if the request is for one. Call `giveBack` afterwards. */
  lendKept(request: Request): Tenant | undefined {
    const source = sourceToExamine(request);
    if (source === undefined) return undefined;
    const examiner = this.kept ?? this.restock();
    const isSelfContained = examiner.guest.isSelfContained(source);
    if (!isAsNew(examiner)) {
      if (examiner === this.kept) this.kept = undefined;
      else this.spare = undefined;
      return undefined;
    }
    if (!isSelfContained) return undefined;
    if (this.kept === undefined) this.uses = 0;
    this.kept ??= this.takeNew();
    return this.kept;
  }

  giveBack(tenant: Tenant, hasSucceeded: boolean, milliseconds: number): void {
    const isFit = hasSucceeded && milliseconds < LONGEST_MILLISECONDS && ++this.uses < MAX_USES;
    if (!isFit || !isAsNew(tenant)) this.kept = undefined;
  }
}
