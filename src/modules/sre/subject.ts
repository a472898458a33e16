import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { codePointOffsets, strSlice } from "../../runtime/strings.ts";
import { PyBytes, strValue, typeName } from "../../runtime/values.ts";
import { findBytes } from "../../types/bytes/buffer.ts";
import { codePointsOf } from "../../types/str/building.ts";
import {
  type CharacterSet,
  type Fold,
  isAsciiWord,
  isUnicodeWord,
  NEWLINE,
  TABLE_SIZE,
  type Test,
} from "./character-sets.ts";
import { Anchor } from "./opcodes.ts";
import type { Opening } from "./program.ts";

/** The last few strings with wide characters, since a tokenizer matches against one text again and again. */
const recentCodes = new WeakMap<Uint32Array, Uint32Array>();

/** The code points of a string, unless they are just its UTF-16 units. */
function wideCodes(text: string): Uint32Array | undefined {
  const offsets = codePointOffsets(text);
  if (offsets === undefined) return undefined;
  const codes = recentCodes.get(offsets) ?? codePointsOf(text);
  recentCodes.set(offsets, codes);
  return codes;
}

/** The text or bytes that a pattern is matched against, as far as `endpos`. */
export class Subject {
  readonly text: string = "";
  /** The characters, where `text` cannot be indexed for them. */
  readonly codes: Uint8Array | Uint32Array | undefined = undefined;
  readonly isBytes: boolean = false;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly source: Value,
    start: number,
    end: number,
  ) {
    const text = strValue(source);
    if (text !== undefined) {
      this.text = text;
      this.codes = wideCodes(text);
    } else {
      this.codes = subjectBytes(source);
      this.isBytes = true;
    }
    const { length } = this.codes ?? this.text;
    this.start = Math.max(0, Math.min(start, length)) | 0;
    this.end = Math.max(0, Math.min(end, length)) | 0;
  }

  at(position: number): number {
    return this.codes === undefined ? this.text.charCodeAt(position) : this.codes[position];
  }

  slice(start: number, stop: number): Value {
    if (this.codes === undefined) return this.text.slice(start, stop);
    // A bytearray may have changed since the match.
    return this.isBytes ? new PyBytes(subjectBytes(this.source).slice(start, stop)) : strSlice(this.text, start, stop);
  }

  /** Whether the match could go on from a position, going by its next character. */
  admits(opening: Opening | undefined, position: number): boolean {
    if (opening === undefined) return true;
    if (position >= this.end) return false;
    const character = this.at(position);
    return character >= TABLE_SIZE || opening[character] !== 0;
  }

  /** Where a run of the characters of a set ends, at `limit` at the latest. */
  endOfRun(set: CharacterSet, start: number, limit: number): number {
    let position = start;
    while (position < limit && set.has(this.at(position))) position++;
    return position;
  }

  /** Whether the characters at a position repeat those from `start` to `stop`. */
  repeats(start: number, stop: number, position: number, fold: Fold): boolean {
    if (stop - start > this.end - position) return false;
    for (let i = start; i < stop; i++) if (fold(this.at(i)) !== fold(this.at(position + i - start))) return false;
    return true;
  }

  isAt(anchor: Anchor, position: number): boolean {
    switch (anchor) {
      case Anchor.Beginning:
      case Anchor.BeginningString:
        return position === 0;
      case Anchor.BeginningLine:
        return position === 0 || this.at(position - 1) === NEWLINE;
      case Anchor.End:
        return position === this.end || (position === this.end - 1 && this.at(position) === NEWLINE);
      case Anchor.EndLine:
        return position === this.end || this.at(position) === NEWLINE;
      case Anchor.EndString:
        return position === this.end;
      case Anchor.Boundary:
      case Anchor.LocaleBoundary:
        return this.isBoundary(position, isAsciiWord);
      case Anchor.UnicodeBoundary:
        return this.isBoundary(position, isUnicodeWord);
      default:
        // In Python 3.13, \B does not match in an empty subject.
        return (
          this.end > 0 && !this.isBoundary(position, anchor === Anchor.UnicodeNonBoundary ? isUnicodeWord : isAsciiWord)
        );
    }
  }

  private isBoundary(position: number, isWord: Test): boolean {
    if (this.end === 0) return false;
    return (position > 0 && isWord(this.at(position - 1))) !== (position < this.end && isWord(this.at(position)));
  }
}

function subjectBytes(source: Value): Uint8Array {
  const bytes = findBytes(source);
  if (bytes === undefined) throw typeError(`expected string or bytes-like object, got '${typeName(source)}'`);
  return bytes;
}
