/** In 2.7 any pattern takes either kind of string, and an empty match is never followed by one at the same place. */

import { searchFrom } from "../../../../modules/sre/matcher.ts";
import { Pattern } from "../../../../modules/sre/pattern.ts";
import { Scanner } from "../../../../modules/sre/scanner.ts";
import { Subject } from "../../../../modules/sre/subject.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { MAX_BYTES } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { getItem } from "../../../../runtime/operators/items.ts";
import { strSlice } from "../../../../runtime/strings.ts";
import { None, PySlice, strValue } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { storedBytes } from "../binary/buffer.ts";
import { isUnicode, unicodeOf } from "../unicode.ts";

/** A subject other than an exact `str`. Its parts are of its own kind. */
class ObjectSubject extends Subject {
  override slice(start: number, stop: number): Value {
    if (this.isBytes) return getItem(this.source, new PySlice(start, stop, None));
    const text = strSlice(this.text, start, stop);
    return isUnicode(this.source) ? unicodeOf(text) : text;
  }
}

export class OldPattern extends Pattern {
  override subject(source: Value, pos: Value = 0, endpos: Value = MAX_BYTES): Subject {
    if (typeof source === "string") return new Subject(source, sizeArgument(pos), sizeArgument(endpos));
    if (strValue(source) === undefined && storedBytes(source) === undefined)
      throw typeError("expected string or buffer");
    return new ObjectSubject(source, sizeArgument(pos), sizeArgument(endpos));
  }
}

export class OldScanner extends Scanner {
  override advance(find = searchFrom): boolean {
    const { program } = this.pattern;
    this.isDone ||= this.position > this.subject.end || !find(program, this.subject, this.position, 0);
    if (this.isDone) return false;
    this.position = Math.max(program.registers[1], program.registers[0] + 1);
    return true;
  }
}
