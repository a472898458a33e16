/** What traced code calls. It names layouts and handlers by their places in their tables. */
import type { PyFunction } from "../runtime/calls/function.ts";
import { isTrue } from "../runtime/conversions.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Value } from "../runtime/object.ts";
import { COMPARISONS, richCompare } from "../runtime/operators/compare.ts";
import type { Observer } from "./events.ts";
import { Frame, type Layout } from "./frame.ts";

export const layouts: Layout[] = [];
export const observers: Observer[] = [];

export const hooks = {
  traceEnter(layout: number, owner: PyFunction): Frame {
    const frame = new Frame(layouts[layout], owner);
    frame.resume();
    return frame;
  },
  traceResume: (frame: Frame): void => frame.resume(),
  traceLeave: (frame: Frame): void => frame.leave(),
  traceSite(frame: Frame, site: number): void {
    frame.siteIndex = site;
  },
  traceValue(frame: Frame, slot: number, value: Value | undefined): void {
    frame.slots[slot] = value;
  },
  traceEvent: (frame: Frame, handler: number, value: Value): void => frame.layout.handlers[handler](frame, value),
  traceCompare(frame: Frame, handler: number, comparison: number, left: Value, right: Value): Value {
    const result = richCompare(COMPARISONS[comparison], left, right);
    frame.layout.handlers[handler](frame, result);
    return result;
  },
  traceComparisonTruth: (frame: Frame, handler: number, comparison: number, left: Value, right: Value): boolean =>
    isTrue(hooks.traceCompare(frame, handler, comparison, left, right)),
  /** Runs at the start of every handler and clean-up, so it may meet one exception several times. */
  traceRaise(frame: Frame, error: PyException): void {
    frame.resume();
    if (frame.error === error) return;
    frame.error = error;
    for (const observer of observers) observer.raised?.(frame, error);
  },
};

export type HookName = keyof typeof hooks;

type Hooks = typeof hooks;
declare module "../execution/support.ts" {
  interface DialectSupport extends Hooks {}
}
