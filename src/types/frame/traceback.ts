import { toSize } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyTraceback, TracebackType } from "../../runtime/exceptions/exception.ts";
import { DEPTH, functions, registers } from "../../runtime/frames.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList, typeName } from "../../runtime/values.ts";
import { BYTES_PER_SITE, offsetOf } from "../function/code.ts";
import { readOnly, wrongArgument } from "../object/arguments.ts";
import { frameAt, PyFrame } from "./frame.ts";

/** A traceback that a program made, which may name any position. */
class ExplicitTraceback extends PyTraceback {
  constructor(
    frame: PyFrame,
    inner: PyTraceback | undefined,
    readonly offset: number,
    readonly line: number,
  ) {
    super(frame.owner, Math.max(Math.floor(offset / BYTES_PER_SITE), 0), inner);
    this.frame = frame;
  }
}

/** An entry that has no frame yet is the outermost, where the exception was caught, and that call may still run. */
function frameOf(entry: PyTraceback): PyFrame {
  const known = entry.frame ?? entry.owner.frame;
  if (known instanceof PyFrame) return known;
  const running = frameAt(functions.lastIndexOf(entry.owner, registers[DEPTH]));
  const frame = running ?? new PyFrame(entry.owner, entry.site, undefined);
  entry.frame = frame;
  return frame;
}

function nextEntry(entry: PyTraceback): Value {
  const { inner } = entry;
  if (inner === undefined) return None;
  inner.frame ??= inner.owner.frame ?? new PyFrame(inner.owner, inner.site, frameOf(entry));
  return inner;
}

function assignNext(entry: PyTraceback, next: Value | undefined): void {
  if (next === undefined) throw typeError("can't delete tb_next attribute");
  const inner = next instanceof PyTraceback ? next : undefined;
  if (inner === undefined && next !== None) throw typeError(`expected traceback object, got '${typeName(next)}'`);
  for (let link = inner; link !== undefined; link = link.inner) {
    if (link === entry) throw valueError("traceback loop detected");
  }
  entry.inner = inner;
}

export const tracebackMethods = methods(TracebackType, () => ({
  __new__: {
    signature: "tb_next, tb_frame, tb_lasti, tb_lineno",
    create(_cls, next, frame, offset, line) {
      if (!(frame instanceof PyFrame)) throw wrongArgument("traceback() argument 'tb_frame'", "frame", frame);
      const inner = next instanceof PyTraceback ? next : undefined;
      if (inner === undefined && next !== None) {
        throw typeError(`expected traceback object or None, got '${typeName(next)}'`);
      }
      return new ExplicitTraceback(frame, inner, toSize(offset), toSize(line));
    },
  },
  __dir__: {
    doc: "The names of the traceback's attributes.",
    call: () => new PyList(["tb_frame", "tb_next", "tb_lasti", "tb_lineno"]),
  },
  tb_frame: readOnly(frameOf),
  tb_lasti: readOnly((entry) => (entry instanceof ExplicitTraceback ? entry.offset : offsetOf(entry.site))),
  tb_next: { get: nextEntry, set: assignNext },
  tb_lineno: {
    get: (entry) => (entry instanceof ExplicitTraceback ? entry.line : entry.owner.code.spanAt(entry.site).line),
  },
}));
