import type { Step, TraceOptions } from "../results.ts";
import type { Observer } from "../tracing/events.ts";

export class StepRecorder implements Observer {
  constructor(readonly line: TraceOptions["line"]) {}

  watch(): void {}

  conclude(): Step[] {
    return [];
  }
}
