/** Strings have no `__iter__` in 2.7. These iterators pass for the one that any sequence gets, and are faster. */
import { iteratorMethods } from "../../../runtime/define/methods.ts";
import type { Value } from "../../../runtime/object.ts";
import { strLength } from "../../../runtime/strings.ts";
import { nativeType } from "../../../runtime/type.ts";
import { TextIterator } from "../../../types/str/iterator.ts";
import { unicodeOf } from "./unicode.ts";

export class StringIterator extends TextIterator {}
const StringIteratorType = nativeType("iterator", StringIterator, { isFinal: true });

export class UnicodeIterator extends StringIterator {
  override next(): Value | undefined {
    const character = super.next();
    return typeof character === "string" ? unicodeOf(character) : undefined;
  }
}

export const stringIteratorMethods = iteratorMethods(StringIteratorType, {
  __length_hint__: { doc: "How many characters are left.", call: ({ text, offset }) => strLength(text.slice(offset)) },
});
