/** Switches 2.7 to code that a program can watch. `f_locals` is a dict, which is copied back after each event. */
import { compiling } from "../../../../compiler/compile.ts";
import { support } from "../../../../execution/support.ts";
import { eventRules } from "../../../../observation/events.ts";
import { frameRules, ObservedFrame } from "../../../../observation/frame.ts";
import { observedSupport } from "../../../../observation/support.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { callingFunction } from "../../../../runtime/frames.ts";
import type { Value } from "../../../../runtime/object.ts";
import { FrameType } from "../../../../types/frame/frame.ts";
import { refreshLocals } from "../execution/names.ts";
import { lowerObserved } from "./lowering.ts";

const copies = new WeakMap<ObservedFrame, PyDict>();

function refreshedCopy(frame: ObservedFrame): PyDict {
  const copy = copies.get(frame) ?? new PyDict();
  copies.set(frame, copy);
  for (const [name, { value }] of [...frame.variables()].reverse()) {
    if (value === undefined) copy.delete(name);
    else copy.set(name, value);
  }
  return copy;
}

function withCopyBack(frame: ObservedFrame, call: () => Value): Value {
  if (copies.has(frame)) refreshedCopy(frame);
  try {
    return call();
  } finally {
    const copy = copies.get(frame);
    if (copy !== undefined) for (const [name, cell] of frame.variables()) cell.value = copy.get(name);
  }
}

/** `locals()`, `exec` and `f_locals` all have the one dict. */
const refreshOwnLocals: typeof refreshLocals = (existing, names, values) => {
  const frame = callingFunction()?.frame;
  return refreshLocals(frame instanceof ObservedFrame ? refreshedCopy(frame) : existing, names, values);
};

const localsMember = methods(FrameType, {
  f_locals: {
    get: (frame) => (frame instanceof ObservedFrame ? (frame.owner.namespace ?? refreshedCopy(frame)) : frame.locals()),
  },
});

export function startObserving(): void {
  Object.assign(support, observedSupport, { refreshLocals: refreshOwnLocals });
  frameRules.dictOfVariables = refreshedCopy;
  compiling.lowerObserved = lowerObserved;
  eventRules.around = withCopyBack;
  localsMember.install();
}
