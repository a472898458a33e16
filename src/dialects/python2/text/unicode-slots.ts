/** Shortcuts for the exact instances of `unicode`. */
import type { MethodTable } from "../../../runtime/define/methods.ts";
import { hashText } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import { ADD, binaryOperation } from "../../../runtime/operators/binary.ts";
import { EQUAL, richCompare } from "../../../runtime/operators/compare.ts";
import type { FastSlots } from "../../../runtime/operators/slots.ts";
import { strLength } from "../../../runtime/strings.ts";
import { UnicodeIterator } from "./iterator.ts";
import { isUnicode, type PyUnicode, UnicodeType, unicodeOf } from "./unicode.ts";

function isExactUnicode(value: Value): value is PyUnicode {
  return isUnicode(value) && value.type === UnicodeType;
}

const SLOTS: FastSlots<PyUnicode> = {
  slotIterate() {
    return new UnicodeIterator(this.value);
  },
  slotHash() {
    return hashText(this.value);
  },
  slotLength() {
    return strLength(this.value);
  },
  slotTruth() {
    return this.value !== "";
  },
  op$eq(other) {
    return isExactUnicode(other) ? this.value === other.value : richCompare(EQUAL, this, other);
  },
  op$add(other) {
    return isExactUnicode(other) ? unicodeOf(this.value + other.value) : binaryOperation(ADD, this, other);
  },
};

/** Not made by `fastSlots`, for which `this` is what the methods receive: the text, and not the object. */
export const unicodeSlots: MethodTable = {
  install() {
    for (const [key, slot] of Object.entries(SLOTS)) UnicodeType.instanceCache.set(key, slot);
  },
};
