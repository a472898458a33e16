/** What observed code calls. */

import { canSuspend } from "../compiler/unit.ts";
import { catchAt, takeFailure } from "../execution/failures.ts";
import type { LinkedCode } from "../runtime/calls/code.ts";
import type { PyFunction } from "../runtime/calls/function.ts";
import { BuiltinCallable } from "../runtime/define/builtin-function.ts";
import { MethodDescriptor } from "../runtime/define/descriptors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { DEPTH, registers } from "../runtime/frames.ts";
import { NO_KEYWORDS, type Value } from "../runtime/object.ts";
import { descriptorGet, PyMethod } from "../runtime/special.ts";
import { None, type PyCell, typeOf } from "../runtime/values.ts";
import { observers } from "../types/frame/observers.ts";
import { FINISHED, Resumable } from "../types/generator/resumable.ts";
import { profile, profileBuiltinEnd, trace, traceException } from "./events.ts";
import { Activation, type ObservedFrame } from "./frame.ts";

function announce(frame: ObservedFrame, event: "call" | "return", detail: Value): void {
  profile(frame, event, detail);
  trace(frame, event, detail);
}

/** Runs a call, or a generator up to its next pause. The code puts itself on the stack, where the frame already is. */
function runInFrame<Result>(frame: ObservedFrame, run: () => Result, shown: (result: Result) => Value): Result {
  frame.enter();
  const { depth } = frame;
  let isReturning = false;
  try {
    announce(frame, "call", None);
    registers[DEPTH] = depth - 1;
    const result = run();
    registers[DEPTH] = depth;
    isReturning = true;
    announce(frame, "return", shown(result));
    return result;
  } catch (thrown) {
    const error = catchAt(thrown, depth);
    if (!isReturning) {
      traceException(frame, error);
      announce(frame, "return", None);
    }
    throw error;
  } finally {
    frame.leave();
  }
}

function resumeInFrame(resumable: Resumable, resume: () => Value | undefined): Value | undefined {
  const { owner } = resumable;
  if (!(owner instanceof Activation)) return resume();
  try {
    return runInFrame(owner.frame, resume, (item) => item ?? resumable.result);
  } finally {
    if (resumable.state === FINISHED) owner.frame.resumable = undefined;
  }
}

function observeResumable(frame: ObservedFrame, resumable: Resumable): Resumable {
  frame.resumable = resumable;
  resumable.surround(resumeInFrame);
  return resumable;
}

export const observedSupport = {
  /** Wraps a unit's entry points, so that each call has a frame of its own. */
  observeCalls({ globals, body }: LinkedCode, names: readonly string[]): LinkedCode {
    return {
      globals,
      call(this: PyFunction, ...args) {
        return this.callWith(args, NO_KEYWORDS);
      },
      body(this: PyFunction, ...args) {
        const activation = new Activation(this, names, args);
        // The arguments are in the frame's cells now, and nothing else should keep them alive.
        args.fill(None);
        const run = (): Value => body.apply(activation, args) ?? failed(activation.frame);
        if (!canSuspend(this.code.unit)) return runInFrame(activation.frame, run, (result) => result);
        const made = run();
        return made instanceof Resumable ? observeResumable(activation.frame, made) : made;
      },
    };
  },

  cellOfFrame: ({ frame }: Activation, index: number): PyCell => frame.cells[index],

  showVariable({ frame }: Activation, name: string, cell: PyCell): void {
    frame.inlined.push([name, cell]);
  },

  hideVariables({ frame }: Activation, count: number): void {
    frame.inlined.length = Math.max(frame.inlined.length - count, 0);
  },

  passLine({ frame }: Activation, line: number): void {
    if (line === frame.currentLine && !frame.isLineOver) return;
    frame.currentLine = line;
    frame.isLineOver = false;
    if (frame.tracesLines) trace(frame, "line");
    if (frame.tracesOpcodes) trace(frame, "opcode");
  },

  repeatLoop({ frame }: Activation): void {
    frame.isLineOver = true;
  },

  catchInFrame({ frame }: Activation, error: PyException, shownCount: number): void {
    frame.inlined.length = shownCount;
    traceException(frame, error);
  },

  beforeCall({ frame }: Activation, callable: Value, receiver: Value | undefined): void {
    if (observers.profiler === undefined || observers.isBusy) return;
    const isMethod = callable instanceof MethodDescriptor && receiver !== undefined;
    const unbound = callable instanceof PyMethod ? callable.target : callable;
    const target = isMethod ? descriptorGet(callable, receiver, typeOf(receiver)) : unbound;
    if (!(target instanceof BuiltinCallable)) return;
    profile(frame, "c_call", target);
    frame.profiledCall = target;
  },

  afterCall({ frame }: Activation): void {
    if (frame.profiledCall !== undefined) profileBuiltinEnd(frame, "c_return");
    if (frame.tracesOpcodes) trace(frame, "opcode");
  },
};

/** The body handed its exception back instead of throwing it. */
function failed({ depth }: ObservedFrame): never {
  throw takeFailure(depth);
}

type ObservedSupport = typeof observedSupport;

declare module "../execution/support.ts" {
  interface DialectSupport extends ObservedSupport {}
}
