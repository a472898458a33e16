/** 2.7's `memoryview`, which is always a plain run of bytes, and whose items are strings. */

import { findSubscript } from "../../../../runtime/conversions.ts";
import { comparisons, methods } from "../../../../runtime/define/methods.ts";
import { indexError, newError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { NotImplementedErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../../../runtime/hash.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, NotImplemented, PyList, PySlice, PyTuple, typeName } from "../../../../runtime/values.ts";
import { PyByteArray } from "../../../../types/bytearray/bytearray.ts";
import { findBytes, nativeView } from "../../../../types/bytes/buffer.ts";
import { ByteStore } from "../../../../types/bytes/byte-store.ts";
import { orderBytes } from "../../../../types/bytes/search.ts";
import { flatGeometry } from "../../../../types/memoryview/geometry.ts";
import { Loan, MemoryViewType, PyMemoryView } from "../../../../types/memoryview/memoryview.ts";
import { equalityOnly } from "../../../../types/object/arguments.ts";
import { sliceIndices } from "../../../../types/slice/indices.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { longOf } from "../../numbers/long.ts";

function viewOf(source: Value): PyMemoryView {
  const isArray = source instanceof ByteStore && !(source instanceof PyByteArray);
  const view = isArray ? undefined : nativeView(source);
  if (view === undefined) throw typeError("cannot make memory view because object does not have the buffer interface");
  view.naming = "unknown";
  return view;
}

/** The bytes that a subscript stands for. They are not a copy. */
function selected({ data }: PyMemoryView, key: Value): Uint8Array {
  if (key instanceof PySlice) {
    const { start, step, count } = sliceIndices(key, data.length);
    if (step !== 1) throw newError(NotImplementedErrorType);
    return data.subarray(start, start + count);
  }
  const given = findSubscript(key);
  if (given === undefined) throw typeError(`cannot index memory using "${typeName(key)}"`);
  const index = given < 0 ? given + data.length : given;
  if (index < 0 || index >= data.length) throw indexError("index out of bounds");
  return data.subarray(index, index + 1);
}

function getItem(view: PyMemoryView, key: Value): Value {
  const data = selected(view, key);
  if (!(key instanceof PySlice)) return textOfUnits(data);
  return new PyMemoryView(new Loan(view.loan.owner, data, view.loan.lock), flatGeometry(data.length), view.isReadOnly);
}

function setItem(view: PyMemoryView, key: Value, value?: Value): Value {
  if (view.isReadOnly) throw typeError("cannot modify read-only memory");
  if (value === undefined) throw typeError("cannot delete memory");
  const target = selected(view, key);
  const source = findBytes(value);
  if (source === undefined) throw typeError(`'${typeName(value)}' does not have the buffer interface`);
  if (source.length !== target.length) throw valueError("cannot modify size of memoryview object");
  target.set(source);
  return None;
}

export const memoryViewMethods = methods(MemoryViewType, () => ({
  __new__: { signature: "object", create: (_cls, source) => viewOf(source) },
  __repr__: { call: (view) => `<memory at ${addressOf(view)}>` },
  __hash__: { value: None },
  ...comparisons<PyMemoryView>((operator, view, other) => {
    const data = findBytes(other);
    return data === undefined ? NotImplemented : equalityOnly(operator, () => orderBytes(view.data, data) === 0);
  }),
  __len__: { call: (view) => view.data.length },
  __getitem__: { call: getItem },
  __setitem__: { call: setItem },
  __delitem__: { call: (view, key) => setItem(view, key) },
  tobytes: { doc: "The bytes, as a string.", call: (view) => textOfUnits(view.data) },
  tolist: { doc: "The bytes, as a list of integers.", call: (view) => new PyList(Array.from(view.data)) },
  format: { doc: "The struct code of an item.", get: () => "B" },
  itemsize: { doc: "How many bytes one item takes.", get: () => longOf(1) },
  ndim: { doc: "How many dimensions there are.", get: () => longOf(1) },
  readonly: { doc: "Whether the bytes cannot be changed.", get: (view) => view.isReadOnly },
  shape: { doc: "The length, in a tuple.", get: (view) => new PyTuple([longOf(view.data.length)]) },
  strides: { doc: "The distance between items, in a tuple.", get: () => new PyTuple([longOf(1)]) },
  suboffsets: { doc: "Always None.", get: () => None },
}));
