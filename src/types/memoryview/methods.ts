import { comparisons, fastSlots, iteratorMethods, type Member, methods } from "../../runtime/define/methods.ts";
import { notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { addressOf, hashOf, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { EQUAL, isEqual, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, NotImplemented, PyBytes, tupleOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { BufferFlags, withView } from "../bytes/buffer.ts";
import { PackedIterator } from "../bytes/iterator.ts";
import { hashBytes } from "../bytes/methods.ts";
import { sameBytes } from "../bytes/search.ts";
import { hexMethod } from "../bytes/text.ts";
import { optionalNameArgument, textArgument } from "../str/arguments.ts";
import { castGeometry, isByteFormat } from "./cast.ts";
import { exporterMembers, viewOf } from "./exporting.ts";
import { byteCountOf, type Geometry, gather, isContiguous } from "./geometry.ts";
import { fieldsOf, MemoryViewType, PyMemoryView } from "./memoryview.ts";
import { nativeScalar } from "./scalars.ts";
import { getItem, readItem, setItem, toList } from "./subscript.ts";

class MemoryIterator extends PackedIterator<PyMemoryView> {
  override next(): Value | undefined {
    const { source } = this;
    if (source === undefined || this.index >= source.geometry.shape[0]) return this.finish();
    return readItem(source, source.geometry.offset + this.index++ * source.geometry.strides[0]);
  }
}
const MemoryIteratorType = nativeType("memory_iterator", MemoryIterator, { isFinal: true });

function iterateView(view: PyMemoryView): Value {
  const rank = view.checked().geometry.shape.length;
  if (rank === 0) throw typeError("invalid indexing of 0-dim memory");
  if (rank > 1) throw notImplementedError("multi-dimensional sub-views are not implemented");
  return new MemoryIterator(view);
}

/** Views are equal when their shapes and the values of their items are, whatever their formats. */
function haveEqualItems(left: PyMemoryView, right: PyMemoryView): boolean {
  const [a, b] = [left.geometry, right.geometry];
  const [first, second] = [nativeScalar(a.format), nativeScalar(b.format)];
  const isSameShape = a.shape.length === b.shape.length && a.shape.every((extent, axis) => extent === b.shape[axis]);
  if (first === undefined || second === undefined || !isSameShape) return false;
  if (first === second && first.kind === "int") return sameBytes(left.data, right.data);
  const [leftFields, rightFields] = [fieldsOf(left.data), fieldsOf(right.data)];
  for (let i = 0; i * first.size < leftFields.byteLength; i++) {
    if (!isEqual(first.read(leftFields, i * first.size, true), second.read(rightFields, i * second.size, true)))
      return false;
  }
  return true;
}

function findEquality(view: PyMemoryView, other: Value): boolean | undefined {
  if (view.isReleased || (other instanceof PyMemoryView && other.isReleased)) return view === other;
  return withView(other, BufferFlags.everything, (right) => haveEqualItems(view, right));
}

/** A view that has been hashed keeps its hash even once it is released. */
const hashes = new WeakMap<PyMemoryView, Int>();

function hashView(view: PyMemoryView): Int {
  const known = hashes.get(view);
  if (known !== undefined) return known;
  if (!view.checked().isReadOnly) throw valueError("cannot hash writable memoryview object");
  if (!isByteFormat(view.geometry.format))
    throw valueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'");
  if (!(view.loan.owner instanceof PyBytes)) hashOf(view.loan.owner);
  const hash = wholeHash(hashBytes(view.data));
  hashes.set(view, hash);
  return hash;
}

function release(view: PyMemoryView): Value {
  view.release();
  return None;
}

function describing(doc: string, describe: (geometry: Geometry) => Value): Member<PyMemoryView> {
  return { doc, get: (view) => describe(view.checked().geometry) };
}

export const memoryViewTables = [
  methods(MemoryViewType, () => ({
    __new__: { signature: "object", create: (_cls, source) => viewOf(source) },
    _from_flags: {
      signature: "object, flags",
      doc: "A view that asks the object for particular abilities.",
      classCall: (_cls, source, flags) => viewOf(source, toCInt(flags)),
    },
    __repr__: { call: (view) => `<${view.isReleased ? "released " : ""}memory at ${addressOf(view)}>` },
    __hash__: { call: hashView },
    ...comparisons<PyMemoryView>((operator, view, other) => {
      const isSame = operator === EQUAL || operator === NOT_EQUAL ? findEquality(view, other) : undefined;
      return isSame === undefined ? NotImplemented : isSame === (operator === EQUAL);
    }),
    ...exporterMembers(),
    __len__: {
      call(view) {
        const { shape } = view.checked().geometry;
        if (shape.length === 0) throw typeError("0-dim memory has no length");
        return shape[0];
      },
    },
    __iter__: { call: iterateView },
    __getitem__: { call: getItem },
    __setitem__: {
      call(view, key, value) {
        setItem(view, key, value);
        return None;
      },
    },
    __delitem__: {
      call(view, key) {
        setItem(view, key, undefined);
        return None;
      },
    },
    __enter__: {
      doc: "Returns the view.",
      call(view) {
        view.checked().pin();
        return view;
      },
    },
    __exit__: { signature: "*exc_info", doc: "Releases the view.", call: release },
    release: { doc: "Ends the use of the view, so that the object may be resized again.", call: release },
    tobytes: {
      signature: "order='C'",
      doc: "A copy of the bytes, with the last index varying fastest, or the first if order is 'F'.",
      call(view, order) {
        const letter = optionalNameArgument(order, "tobytes() argument 'order'") ?? "C";
        const { loan, geometry } = view.checked();
        if (!/^[CFA]$/.test(letter)) throw valueError("order must be 'C', 'F' or 'A'");
        return new PyBytes(gather(loan.memory, geometry, letter === "F" ? "F" : "C").slice());
      },
    },
    hex: hexMethod,
    tolist: { doc: "The items, in nested lists.", call: (view) => toList(view) },
    toreadonly: {
      doc: "A view of the same memory that cannot change it.",
      call: (view) => view.derive(view.geometry, true),
    },
    cast: {
      signature: "format, shape=?",
      doc: "A view of the same memory with another format or shape.",
      call(view, format, shape?: Value) {
        const code = textArgument(format, "cast() argument 'format'");
        return view.derive(castGeometry(view.checked().geometry, code, shape));
      },
    },
    obj: { doc: "The object whose memory this is.", get: (view) => view.checked().loan.owner },
    readonly: {
      doc: "Whether the memory cannot be changed through this view.",
      get: (view) => view.checked().isReadOnly,
    },
    nbytes: describing("How many bytes the items take together.", byteCountOf),
    itemsize: describing("How many bytes one item takes.", ({ itemSize }) => itemSize),
    format: describing("The struct code of an item.", ({ format }) => format),
    ndim: describing("How many dimensions there are.", ({ shape }) => shape.length),
    shape: describing("The number of items along each dimension.", ({ shape }) => tupleOf(shape)),
    strides: describing("The distance in bytes between neighbours along each dimension.", ({ strides }) =>
      tupleOf(strides),
    ),
    suboffsets: describing("Always empty: no item is reached through a pointer.", () => EMPTY_TUPLE),
    c_contiguous: describing("Whether the items are packed with the last index varying fastest.", (geometry) =>
      isContiguous(geometry),
    ),
    f_contiguous: describing("Whether the items are packed with the first index varying fastest.", (geometry) =>
      isContiguous(geometry, "F"),
    ),
    contiguous: describing(
      "Whether the items are packed in either order.",
      (geometry) => isContiguous(geometry) || isContiguous(geometry, "F"),
    ),
  })),
  fastSlots(MemoryViewType, {
    slotGetItem(key) {
      return getItem(this, key);
    },
    slotSetItem(key, value) {
      setItem(this, key, value);
    },
  }),
  iteratorMethods(MemoryIteratorType),
];
