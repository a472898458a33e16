/** The buffer protocol: getting at the bytes of any object that has some. */
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { bufferError, typeError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyBytes, typeName, typeOf } from "../../runtime/values.ts";
import { flatGeometry, isContiguous } from "../memoryview/geometry.ts";
import { Loan, PyMemoryView } from "../memoryview/memoryview.ts";
import { ByteStore } from "./byte-store.ts";

/** What a consumer asks of `__buffer__`. */
export const BufferFlags = { simple: 0, writable: 1, strides: 0x18, everything: 0x11c };

/** The read-only buffers that a dialect has besides `bytes`. */
export const otherBuffers = { bytesOf: (_value: Value): Uint8Array | undefined => undefined };

/** An object that passes on the buffer of another. */
export abstract class ViewHolder extends PyObject {
  abstract readonly view: PyMemoryView;
}

/** Whether a class defines one of the protocol's methods in Python. */
function overrides(value: Value, name: string): boolean {
  const type = typeOf(value);
  const method = type.isHeap ? type.lookup(name) : undefined;
  return method !== undefined && !(method instanceof MethodDescriptor);
}

function arrayView(array: ShapedArray): PyMemoryView | undefined {
  const lent = array.lend();
  return lent && new PyMemoryView(new Loan(array, lent.memory), { ...lent, shape: array.shape }, lent.isReadOnly);
}

/** A view of an object's own storage, whatever its class says. */
export function nativeView(value: Value, onReturn?: () => void): PyMemoryView | undefined {
  if (value instanceof PyMemoryView) return value.derive();
  if (value instanceof PyBytes) {
    return new PyMemoryView(new Loan(value, value.data, undefined, onReturn), flatGeometry(value.data.length), true);
  }
  if (value instanceof ViewHolder) return value.view.derive();
  if (value instanceof ShapedArray) return arrayView(value);
  if (!(value instanceof ByteStore)) {
    const data = otherBuffers.bytesOf(value);
    if (data === undefined) return undefined;
    return new PyMemoryView(new Loan(value, data, undefined, onReturn), flatGeometry(data.length), true);
  }
  const geometry = flatGeometry(value.length, value.format, value.itemSize);
  return new PyMemoryView(new Loan(value, value.data, value.exports, onReturn), geometry, false);
}

/** An error here has nobody to go to: the consumer has already finished. */
function notifyRelease(owner: Value, view: PyMemoryView): void {
  if (overrides(owner, "__release_buffer__"))
    attempt(() => callSpecial(owner, "__release_buffer__", view), ExceptionType);
}

function viewThroughMethod(owner: Value, flags: number): PyMemoryView {
  const lent = callSpecial(owner, "__buffer__", flags);
  if (!(lent instanceof PyMemoryView)) throw typeError("__buffer__ returned non-memoryview object");
  const { memory, lock, owner: source } = lent.checked().loan;
  const loan = new Loan(owner, memory, lock, () => {
    notifyRelease(owner, lent);
    if (source === owner) lent.release();
  });
  return new PyMemoryView(loan, lent.geometry, lent.isReadOnly);
}

/** A new view of any buffer. Release it when done, so that a class with `__release_buffer__` hears of that. */
export function findView(value: Value, flags: number = BufferFlags.everything): PyMemoryView | undefined {
  if (overrides(value, "__buffer__")) return viewThroughMethod(value, flags);
  if (!overrides(value, "__release_buffer__")) return nativeView(value);
  return nativeView(value, () => {
    const last = nativeView(value);
    if (last !== undefined) notifyRelease(value, last);
    last?.release();
  });
}

function contiguousBytes(view: PyMemoryView): Uint8Array {
  if (!isContiguous(view.checked().geometry)) throw bufferError("memoryview: underlying buffer is not C-contiguous");
  return view.data;
}

/** Runs an action on a view of a buffer, or gives undefined if the value is none. */
export function withView<Result>(value: Value, flags: number, use: (view: PyMemoryView) => Result): Result | undefined {
  if (value instanceof PyMemoryView) return use(value.checked());
  const view = findView(value, flags);
  try {
    return view === undefined ? undefined : use(view);
  } finally {
    view?.release();
  }
}

/** The bytes of any contiguous buffer. They are not a copy: do not keep them, or change them. */
export function findBytes(value: Value): Uint8Array | undefined {
  if (typeof value !== "object") return otherBuffers.bytesOf(value);
  if (!value.type.isHeap && (value instanceof PyBytes || value instanceof ByteStore)) return value.data;
  return withView(value, BufferFlags.simple, contiguousBytes);
}

export function toBytes(value: Value): Uint8Array {
  const data = findBytes(value);
  if (data === undefined) throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
  return data;
}

/** Like `findBytes`, but gathers the items of a view that has gaps. */
export function findGatheredBytes(value: Value): Uint8Array | undefined {
  return withView(value, BufferFlags.everything, (view) => view.data);
}

/** The bytes of a buffer, to be changed in place. `subject` begins the error: "readinto() argument". */
export function writableBytes(value: Value, subject = "argument"): Uint8Array {
  if (value instanceof ByteStore && !value.type.isHeap) return value.data;
  const writable = (view: PyMemoryView): Uint8Array | undefined =>
    view.isReadOnly ? undefined : contiguousBytes(view);
  const data = attempt(() => withView(value, BufferFlags.writable, writable), ExceptionType);
  if (data !== undefined) return data;
  const name = typeName(value);
  throw typeError(`${subject} must be read-write bytes-like object, not ${name === "NoneType" ? "None" : name}`);
}
