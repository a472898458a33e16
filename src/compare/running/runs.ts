/** Running the program, and deciding how long to wait for a run that does not end. */
import type { Engine, Resources } from "../../engine.ts";
import type { DialectName, Invocation } from "../../program/invocation.ts";
import { evidenceOf } from "../evidence.ts";
import type { Summons } from "../recording/testimony.ts";
import type { ByDialect } from "../results.ts";
import type { Run } from "./run.ts";
import { RunHost } from "./run-host.ts";
import type { World } from "./world.ts";

export interface EngineSource {
  readonly resources: Resources;
  instantiate(dialect: DialectName): Engine;
}

/** A run is taken to be endless if the other has ended, and it has had this many steps and this many times as many. */
const LEAST_STEPS = 10_000_000;
const PATIENCE = 50;
/** While neither has ended, both start again with this many times the steps. */
const GROWTH = 32;

/** A run that proved endless went astray at about the time when the other ended. */
const LEAST_TRACED_STEPS = 100_000;

/** How often a short program that has sets is tried again with other hashes for its strings. */
const OTHER_SEEDS = [1, 2, 3, 4];
const MAX_STEPS_TO_REPEAT = 1_000_000;

export class Runs {
  private hashSeed: number | undefined = undefined;

  constructor(
    private readonly invocation: Invocation,
    private readonly world: World,
    private readonly engines: EngineSource,
  ) {}

  /** CPython 3.13 orders a set of strings anew in each run, so one order that happens to be 2.7's proves little. */
  plain(): ByDialect<Run> {
    const first = this.untilOneEnds();
    const { mayHaveSets, steps } = first["3.13"];
    const isSettled = !mayHaveSets || steps > MAX_STEPS_TO_REPEAT || this.invocation.hashSeed !== undefined;
    if (isSettled || evidenceOf(first) !== undefined) return first;
    for (const seed of OTHER_SEEDS) {
      this.hashSeed = seed;
      const runs = { ...first, "3.13": this.run("3.13", LEAST_STEPS) };
      if (evidenceOf(runs) !== undefined) return runs;
    }
    return first;
  }

  private untilOneEnds(): ByDialect<Run> {
    for (let steps = LEAST_STEPS; ; steps *= GROWTH) {
      const old = this.run("2.7", steps);
      const enough = ({ exitCode, steps: taken }: Run): number =>
        exitCode === null ? steps : Math.max(steps, taken * PATIENCE);
      const current = this.run("3.13", enough(old));
      if (old.exitCode === null && current.exitCode === null) continue;
      const isTooSoon = old.exitCode === null && enough(current) > steps;
      return { "2.7": isTooSoon ? this.run("2.7", enough(current)) : old, "3.13": current };
    }
  }

  /** The same runs again, but traced. One that was stopped is stopped sooner. */
  traced(plain: ByDialect<Run>): ByDialect<Run> {
    const stepsFor = (own: Run, other: Run): number =>
      own.exitCode === null ? LEAST_TRACED_STEPS + 2 * other.steps : LEAST_STEPS + 2 * own.steps;
    const old = this.run("2.7", stepsFor(plain["2.7"], plain["3.13"]), {});
    return { "2.7": old, "3.13": this.run("3.13", stepsFor(plain["3.13"], plain["2.7"]), { trees: old.trace?.trees }) };
  }

  private run(dialect: DialectName, mostSteps: number, tracing?: Summons["tracing"]): Run {
    const host = new RunHost(this.world, mostSteps);
    const hashSeed = (dialect === "3.13" ? this.hashSeed : undefined) ?? this.invocation.hashSeed;
    const invocation = { ...this.invocation, dialect, hashSeed, unbuffered: true };
    const testimony = this.engines.instantiate(dialect).witness({ invocation, tracing }, host, this.engines.resources);
    const { printed, steps, earlyExit } = host;
    return {
      ...testimony,
      exitCode: earlyExit === undefined ? testimony.exitCode : earlyExit,
      stdout: printed.stdout.content,
      stderr: printed.stderr.content,
      changes: host.changes(),
      steps,
    };
  }
}
