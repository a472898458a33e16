import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { MAX_BYTES } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { type Program, UNSET } from "./program.ts";
import { Subject } from "./subject.ts";
import { translate } from "./translate.ts";

export class Pattern extends PyObject {
  readonly program: Program;
  /** Undefined if the source is None, as for `re.Scanner`, so that either kind of subject is accepted. */
  private readonly isBytes: boolean | undefined;

  constructor(
    readonly source: Value,
    readonly flags: number,
    readonly words: readonly number[],
    /** Not counting group 0. */
    readonly groupCount: number,
    readonly numbersByName: PyDict,
    readonly namesByNumber: readonly Value[],
  ) {
    super();
    this.isBytes = source === None ? undefined : new Subject(source, 0, 0).isBytes;
    this.program = translate(words, groupCount);
  }

  subject(source: Value, pos: Value = 0, endpos: Value = MAX_BYTES): Subject {
    const subject = new Subject(source, toCSize(pos), toCSize(endpos));
    if (subject.isBytes === this.isBytes || this.isBytes === undefined) return subject;
    throw typeError(
      subject.isBytes
        ? "cannot use a string pattern on a bytes-like object"
        : "cannot use a bytes pattern on a string-like object",
    );
  }
}
export const PatternType = nativeType("Pattern", Pattern, {
  module: "re",
  isFinal: true,
  hasWeakReferences: true,
  doc: "A compiled regular expression.",
});

/** The text of a group, given the registers of a match. */
export function groupText(subject: Subject, marks: ArrayLike<number>, group: number): Value | undefined {
  const start = marks[2 * group];
  const stop = marks[2 * group + 1];
  return start === UNSET || stop === UNSET ? undefined : subject.slice(start, stop);
}

/** The texts of all the groups that have parentheses. */
export function groupTexts(pattern: Pattern, subject: Subject, marks: ArrayLike<number>, fallback: Value): Value[] {
  const texts: Value[] = [];
  for (let group = 1; group <= pattern.groupCount; group++) texts.push(groupText(subject, marks, group) ?? fallback);
  return texts;
}
