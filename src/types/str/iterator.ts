import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { codePointOffsets, strLength } from "../../runtime/strings.ts";
import { nativeType } from "../../runtime/type.ts";
import { unitsAt } from "../../text/code-points.ts";
import { lengthHintMember, reduceMember, restoredPosition, setStateMember } from "../sequence/iterator-members.ts";
import { isAscii } from "./characters.ts";

const EXHAUSTED = 0x3fffffff;

export class TextIterator extends PyObject {
  /** In UTF-16 units. */
  offset = 0;
  constructor(readonly text: string) {
    super();
  }

  override next(): Value | undefined {
    const { text, offset } = this;
    if (offset >= text.length) {
      this.offset = EXHAUSTED;
      return undefined;
    }
    const unit = text.charCodeAt(offset);
    if (unit < 0xd800) {
      this.offset = offset + 1;
      return String.fromCharCode(unit);
    }
    this.offset = offset + unitsAt(text, offset);
    return text.slice(offset, this.offset);
  }
}
const TextIteratorType = nativeType("str_iterator", TextIterator, { isFinal: true });

class AsciiIterator extends TextIterator {}
const AsciiIteratorType = nativeType("str_ascii_iterator", AsciiIterator, { isFinal: true });

/** An iterator for a loop, where no program can ask for its type. */
export function iterateText(text: string): PyObject {
  return new TextIterator(text);
}

/** `iter(text)`, whose type tells whether the text is ASCII. */
export function visibleIterator(text: string): PyObject {
  return isAscii(text) ? new AsciiIterator(text) : new TextIterator(text);
}

const members: Members<TextIterator> = {
  __length_hint__: lengthHintMember(({ text, offset }) => strLength(text.slice(offset))),
  __reduce__: reduceMember("iter", ({ text, offset }) =>
    offset === EXHAUSTED ? [""] : [text, strLength(text.slice(0, offset))],
  ),
  __setstate__: setStateMember((iterator, state) => {
    const index = restoredPosition(state, 0, strLength(iterator.text));
    if (iterator.offset !== EXHAUSTED) iterator.offset = codePointOffsets(iterator.text)?.[index] ?? index;
  }),
};

export const textIteratorTables = [
  iteratorMethods(TextIteratorType, members),
  iteratorMethods(AsciiIteratorType, members),
];
