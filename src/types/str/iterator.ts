import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { codePointOffsets, strLength } from "../../runtime/strings.ts";
import { nativeType } from "../../runtime/type.ts";
import { intValue, None, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { unitsAt } from "../../text/code-points.ts";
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
  __length_hint__: {
    doc: "How many characters are left.",
    call: ({ text, offset }) => strLength(text.slice(offset)),
  },
  __reduce__: {
    doc: "What pickle needs to rebuild the iterator.",
    call({ text, offset }) {
      const iter = interpreter.services.builtins.get("iter") ?? None;
      if (offset === EXHAUSTED) return new PyTuple([iter, new PyTuple([""])]);
      return new PyTuple([iter, new PyTuple([text]), strLength(text.slice(0, offset))]);
    },
  },
  __setstate__: {
    signature: "index, /",
    doc: "Moves to a position.",
    call(iterator, state) {
      if (intValue(state) === undefined) throw typeError("an integer is required");
      const wanted = toCSize(state);
      const index = Math.max(0, Math.min(wanted, strLength(iterator.text)));
      if (iterator.offset !== EXHAUSTED) iterator.offset = codePointOffsets(iterator.text)?.[index] ?? index;
      return None;
    },
  },
};

export const textIteratorTables = [
  iteratorMethods(TextIteratorType, members),
  iteratorMethods(AsciiIteratorType, members),
];
