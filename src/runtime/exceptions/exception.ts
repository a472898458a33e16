import type { PyFunction } from "../calls/function.ts";
import { PyObject, type Value } from "../object.ts";
import { nativeType } from "../type.ts";
import type { PyTuple } from "../values.ts";

/** One line of a traceback: where in which function, and the entry for the frame that it called. */
export class PyTraceback extends PyObject {
  /** Made when first asked for. */
  frame: PyObject | undefined = undefined;
  constructor(
    readonly owner: PyFunction,
    /** An index into the sites of the owner's code. */
    readonly site: number,
    public inner: PyTraceback | undefined,
  ) {
    super();
  }
}
export const TracebackType = nativeType("traceback", PyTraceback, {
  isFinal: true,
  doc: "Where an exception has been, one frame at a time.",
});

export const NOT_RECORDED = 0x3fffffff;

/** The layout of every exception. It is thrown as it is: it is no JavaScript `Error`, so no stack is captured. */
export class PyException extends PyObject {
  traceback: PyTraceback | undefined = undefined;
  context: PyException | undefined = undefined;
  cause: PyException | undefined = undefined;
  suppressContext = false;
  /** The traceback already has the frames from this depth inward, so a re-raise does not add them twice. */
  recordedDepth = NOT_RECORDED;
  /** Native attributes of particular classes, under their Python names: `value`, `errno`, `name`, `obj`. */
  fields: Record<string, Value | undefined> | undefined = undefined;

  constructor(public args: PyTuple) {
    super();
  }
}
