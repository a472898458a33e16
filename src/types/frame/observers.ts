import type { Value } from "../../runtime/object.ts";

interface Observers {
  /** What `sys.settrace` and `sys.setprofile` were given. */
  tracer: Value | undefined;
  profiler: Value | undefined;
  /** Whether one of them is running. */
  isBusy: boolean;
}

export const observers: Observers = { tracer: undefined, profiler: undefined, isBusy: false };
