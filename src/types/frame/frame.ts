import type { PyFunction } from "../../runtime/calls/function.ts";
import { repr } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import {
  attributeError,
  notImplementedError,
  runtimeError,
  typeError,
  valueError,
} from "../../runtime/exceptions/errors.ts";
import { DEPTH, functions, registers, sites, thread } from "../../runtime/frames.ts";
import { addressOf } from "../../runtime/hash.ts";
import { builtinsOf } from "../../runtime/namespaces.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { offsetOf } from "../function/code.ts";
import { observers } from "./observers.ts";

/** A view of one call. The stack has no such objects: they are made when a program asks. */
export class PyFrame extends PyObject {
  private readonly callerSite: number;
  /** `f_trace`, `f_trace_lines` and `f_trace_opcodes`. */
  tracer: Value | undefined = undefined;
  tracesLines = true;
  tracesOpcodes = false;

  constructor(
    readonly owner: PyFunction,
    protected lastSite: number,
    public back: PyFrame | undefined,
    /** Its place on the stack, or 0 if it had finished when the view was made. */
    public depth = 0,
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

  snapshot(): Value | undefined {
    const { published } = thread;
    const isPublished = this.isRunning && published?.depth === this.depth && published.owner === this.owner;
    return isPublished && published.site === this.site ? published.mapping : this.owner.namespace;
  }

  locals(): Value {
    const locals = this.snapshot();
    if (locals !== undefined) return locals;
    const { variableNames, cellNames, freeNames, qualifiedName } = this.owner.code.unit;
    if (variableNames.length + cellNames.length + freeNames.length === 0) return new PyDict();
    throw notImplementedError(
      `f_locals is not available for ${qualifiedName}, which is in the library or ran before any source mentioned f_locals`,
    );
  }

  clear(): void {
    if (this.isRunning) throw runtimeError("cannot clear an executing frame");
  }
}
export const FrameType = nativeType("frame", PyFrame, { isFinal: true, doc: "One call of a function." });

const views: (PyFrame | undefined)[] = [undefined];

/** The running frame at a depth of the stack. The outermost has depth 1. */
export function frameAt(depth: number): PyFrame | undefined {
  if (depth < 1 || depth > registers[DEPTH]) return undefined;
  let level = depth;
  while (level > 0 && functions[level]?.frame === undefined) level--;
  const observed = functions[level]?.frame;
  let frame = observed instanceof PyFrame ? observed : undefined;
  while (++level <= depth) {
    const owner = functions[level];
    const view = views[level];
    const isCurrent = view?.isRunning && view.back === frame && view.site === sites[level];
    frame = views[level] = isCurrent ? view : owner && new PyFrame(owner, sites[level], frame, level);
  }
  return frame;
}

/** Views of finished calls would keep the variables of their observed callers alive. */
export function forgetFramesFrom(depth: number): void {
  if (views.length > depth) views.length = depth;
}

function traceSwitch(field: "tracesLines" | "tracesOpcodes"): Member<PyFrame> {
  return {
    get: (frame) => frame[field],
    set(frame, value) {
      if (typeof value !== "boolean") throw typeError("attribute value type must be bool");
      frame[field] = value;
    },
  };
}

function jumpToLine(_frame: PyFrame, line: Value | undefined): never {
  if (line === undefined) throw attributeError("cannot delete attribute");
  if (typeof line !== "number") throw valueError("lineno must be an integer");
  throw valueError(
    observers.isBusy ? "Amphis cannot jump to another line" : "f_lineno can only be set in a trace function",
  );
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
      frame.clear();
      return None;
    },
  },
  f_back: { get: (frame) => frame.back ?? None },
  f_locals: { get: (frame) => frame.locals() },
  f_lineno: { get: (frame) => frame.line, set: jumpToLine },
  f_trace: {
    get: (frame) => frame.tracer ?? None,
    set(frame, tracer) {
      frame.tracer = tracer === None ? undefined : tracer;
    },
  },
  f_trace_lines: traceSwitch("tracesLines"),
  f_trace_opcodes: traceSwitch("tracesOpcodes"),
  f_lasti: { get: (frame) => offsetOf(frame.site) },
  f_globals: { get: (frame) => frame.owner.globals },
  f_builtins: { get: (frame) => builtinsOf(frame.owner.globals) },
  f_code: { get: (frame) => frame.owner.code },
});
