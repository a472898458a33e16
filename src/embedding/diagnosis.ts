/** Starts the tracing that the package's `explain` asks for. It and the timeline are each a chunk. */
import type { Diagnosis } from "../explain/results.ts";
import { loadNow } from "../runtime/chunks.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Caller, Task } from "./tasks.ts";

type Diagnose = (error: PyException | undefined) => Diagnosis;

/** Gives the function to call when the program has run. */
export function startDiagnosis({ options, hasTimeline }: Extract<Task, { kind: "explain" }>, caller: Caller): Diagnose {
  const { startExplaining } = loadNow(import("../explain/explain.ts"));
  if (!hasTimeline) return startExplaining(options);
  const { TimelineRecorder } = loadNow(import("../explain/timeline/recorder.ts"));
  const recorder = new TimelineRecorder({
    outputLength: () => caller.outputLength(),
    overflow: () => caller.finishEarly({ diagnosis: diagnose(undefined) }),
  });
  const conclude = startExplaining(options, [recorder]);
  const diagnose: Diagnose = (error) => ({ ...conclude(error), timeline: recorder.conclude() });
  return diagnose;
}
