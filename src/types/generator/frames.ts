/** The frames of generators and coroutines. */
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { DEPTH, functions, registers } from "../../runtime/frames.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import { frameAt, PyFrame } from "../frame/frame.ts";
import { releaseGenerator } from "./owned.ts";
import { FINISHED, type Resumable, RUNNING, SUSPENDED } from "./resumable.ts";

export function clearResumable(resumable: Resumable): void {
  if (resumable.state === RUNNING) throw runtimeError("cannot clear an executing frame");
  if (resumable.state === SUSPENDED) throw runtimeError("cannot clear a suspended frame");
  releaseGenerator(resumable);
}

class SuspendedFrame extends PyFrame {
  constructor(private readonly resumable: Resumable) {
    super(resumable.owner, 0, undefined);
  }

  override get site(): number {
    return this.resumable.site;
  }

  override clear(): void {
    clearResumable(this.resumable);
  }
}

const views = new WeakMap<Resumable, PyFrame>();

export function frameOfResumable(resumable: Resumable): Value {
  const { owner, state } = resumable;
  if (state === FINISHED) return None;
  if (owner.frame !== undefined) return owner.frame;
  const running = state === RUNNING ? frameAt(functions.lastIndexOf(owner, registers[DEPTH])) : undefined;
  if (running !== undefined) return running;
  const view = views.get(resumable) ?? new SuspendedFrame(resumable);
  views.set(resumable, view);
  return view;
}
