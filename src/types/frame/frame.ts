import type { PyFunction } from "../../runtime/calls/function.ts";
import { repr } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { notImplementedError, runtimeError } from "../../runtime/exceptions/errors.ts";
import { DEPTH, functions, registers, sites, thread } from "../../runtime/frames.ts";
import { addressOf } from "../../runtime/hash.ts";
import { builtinsOf } from "../../runtime/namespaces.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { offsetOf } from "../function/code.ts";

/** A view of one call. The stack has no such objects: they are made when a program asks. */
export class PyFrame extends PyObject {
  private readonly callerSite: number;

  constructor(
    readonly owner: PyFunction,
    private lastSite: number,
    readonly back: PyFrame | undefined,
    /** Its place on the stack, or 0 if it had finished when the view was made. */
    readonly depth = 0,
  ) {
    super();
    this.callerSite = sites[Math.max(depth - 1, 0)];
  }

  /** A later call of the same function, from the same place and at the same depth, cannot be told from this one. */
  get isRunning(): boolean {
    const { depth } = this;
    const isOnStack = depth > 0 && depth <= registers[DEPTH] && functions[depth] === this.owner;
    return isOnStack && sites[depth - 1] === this.callerSite;
  }

  get site(): number {
    if (this.isRunning) this.lastSite = sites[this.depth];
    return this.lastSite;
  }

  get line(): number {
    return this.owner.code.spanAt(this.site).line;
  }
}
export const FrameType = nativeType("frame", PyFrame, { isFinal: true, doc: "One call of a function." });

const views: (PyFrame | undefined)[] = [undefined];

/** The running frame at a depth of the stack. The outermost has depth 1. */
export function frameAt(depth: number): PyFrame | undefined {
  if (depth < 1 || depth > registers[DEPTH]) return undefined;
  for (let level = 1; level <= depth; level++) {
    const owner = functions[level];
    const back = views[level - 1];
    const view = views[level];
    const isCurrent = view?.isRunning && view.back === back && view.site === sites[level];
    if (!isCurrent) views[level] = owner && new PyFrame(owner, sites[level], back, level);
  }
  return views[depth];
}

function localsOf(frame: PyFrame): Value {
  const { published } = thread;
  const isPublished = frame.isRunning && published?.depth === frame.depth && published.owner === frame.owner;
  const locals = isPublished && published.site === frame.site ? published.mapping : frame.owner.namespace;
  if (locals === undefined) throw notImplementedError("f_locals is not available for the frame of a function");
  return locals;
}

export const frameMethods = methods(FrameType, {
  __repr__: {
    call(frame) {
      const { filename, unit } = frame.owner.code;
      return `<frame at ${addressOf(frame)}, file ${repr(filename)}, line ${frame.line}, code ${unit.name}>`;
    },
  },
  clear: {
    doc: "Drops the variables of a finished frame.",
    call(frame) {
      if (frame.isRunning) throw runtimeError("cannot clear an executing frame");
      return None;
    },
  },
  f_back: { get: (frame) => frame.back ?? None },
  f_locals: { get: localsOf },
  f_lineno: { get: (frame) => frame.line },
  f_trace: { get: () => None },
  f_lasti: { get: (frame) => offsetOf(frame.site) },
  f_globals: { get: (frame) => frame.owner.globals },
  f_builtins: { get: (frame) => builtinsOf(frame.owner.globals) },
  f_code: { get: (frame) => frame.owner.code },
});
