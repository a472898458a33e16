/** The side of the buffer protocol that Python code sees. */

import type { Members } from "../../runtime/define/methods.ts";
import { bufferError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { None, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { BufferFlags, findView, nativeView } from "../bytes/buffer.ts";
import { isContiguous } from "./geometry.ts";
import { PyMemoryView } from "./memoryview.ts";

/** Checks that a new view is what the flags ask for. */
function granted(view: PyMemoryView | undefined, source: Value, flags: number): PyMemoryView {
  if (view === undefined) throw typeError(`memoryview: a bytes-like object is required, not '${typeName(source)}'`);
  const isView = source instanceof PyMemoryView;
  if (flags & BufferFlags.writable && view.isReadOnly) {
    throw bufferError(isView ? "memoryview: underlying buffer is not writable" : "Object is not writable.");
  }
  if ((flags & BufferFlags.strides) !== BufferFlags.strides && !isContiguous(view.geometry)) {
    throw bufferError("memoryview: underlying buffer is not C-contiguous");
  }
  view.naming = "unknown";
  return view;
}

/** `memoryview(source)`. */
export function viewOf(source: Value, flags: number = BufferFlags.everything): PyMemoryView {
  return granted(findView(source, flags), source, flags);
}

export function lendingMembers(): Members<PyObject> {
  return { __buffer__: { call: (self, flags) => granted(nativeView(self), self, toCInt(flags)) } };
}

export function exporterMembers(): Members<PyObject> {
  return {
    ...lendingMembers(),
    __release_buffer__: {
      call(self, view) {
        if (!(view instanceof PyMemoryView)) throw typeError("expected a memoryview object");
        if (view.isReleased) throw valueError("memoryview's buffer has already been released");
        const owner = self instanceof PyMemoryView ? self.loan.owner : self;
        if (view.loan.owner !== owner) throw valueError("memoryview's buffer is not this object");
        view.release();
        return None;
      },
    },
  };
}
