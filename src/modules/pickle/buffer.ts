/** `PickleBuffer`, which marks bytes that may travel beside a pickle instead of inside it. */
import { methods } from "../../runtime/define/methods.ts";
import { bufferError, valueError } from "../../runtime/exceptions/errors.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { ViewHolder } from "../../types/bytes/buffer.ts";
import { exporterMembers, viewOf } from "../../types/memoryview/exporting.ts";
import { byteCountOf, flatGeometry, isContiguous } from "../../types/memoryview/geometry.ts";
import type { PyMemoryView } from "../../types/memoryview/memoryview.ts";

export class PickleBuffer extends ViewHolder {
  constructor(readonly held: PyMemoryView) {
    super();
  }

  get view(): PyMemoryView {
    if (this.held.isReleased) throw valueError("operation forbidden on released PickleBuffer object");
    return this.held;
  }

  /** A flat view of its bytes, unless there are gaps between them. */
  get raw(): PyMemoryView | undefined {
    const { geometry } = this.view;
    if (!isContiguous(geometry) && !isContiguous(geometry, "F")) return undefined;
    return this.view.derive({ ...flatGeometry(byteCountOf(geometry)), offset: geometry.offset });
  }
}
export const PickleBufferType = nativeType("PickleBuffer", PickleBuffer, {
  module: "pickle",
  isFinal: true,
  hasWeakReferences: true,
  doc: "Wraps a buffer that protocol 5 may pass out of band.",
});

export const pickleBufferMethods = methods(PickleBufferType, () => ({
  __new__: { signature: "buffer, /", create: (_, source) => new PickleBuffer(viewOf(source)) },
  ...exporterMembers(),
  raw: {
    doc: "A memoryview of its bytes, which must be contiguous.",
    call({ raw }) {
      if (raw === undefined) throw bufferError("cannot extract raw buffer from non-contiguous buffer");
      return raw;
    },
  },
  release: {
    doc: "Lets go of the buffer.",
    call({ held }) {
      held.release();
      return None;
    },
  },
}));
