/** Spelling a row of values as a line. */

import type { Value } from "../../runtime/object.ts";
import { None, strValue } from "../../runtime/values.ts";
import { isNumeric } from "../arguments.ts";
import { anyOf, csvError, type Dialect, Quoting } from "./dialect.ts";

export interface WritingRules {
  /** Whether line breaks and the escape itself are always protected, and an empty field is kept from being skipped. */
  readonly protectsEverything: boolean;
  /** The text of a value other than None. */
  textOf(value: Value): string;
}

export class RowSpeller {
  private readonly special: RegExp;
  private readonly everySpecial: RegExp;

  constructor(
    private readonly dialect: Dialect,
    private readonly rules: WritingRules,
  ) {
    const { delimiter, escapeMark, quote, lineEnd } = dialect;
    const source = `[${anyOf(delimiter, escapeMark, quote, lineEnd, rules.protectsEverything ? "\r\n" : "")}]`;
    this.special = new RegExp(source, "u");
    this.everySpecial = new RegExp(source, "gu");
  }

  /** `next` gives each value, and then undefined. */
  spell(next: () => Value | undefined): string {
    const { delimiter, lineEnd } = this.dialect;
    const fields: string[] = [];
    let last: Value = None;
    for (let value = next(); value !== undefined; value = next()) {
      fields.push(this.spellField(value));
      last = value;
    }
    if (fields.length === 1 && fields[0] === "")
      return this.quotedEmpty(last, "single empty field record must be quoted") + lineEnd;
    return fields.join(delimiter) + lineEnd;
  }

  private isAlwaysQuoted(value: Value): boolean {
    const { quoting } = this.dialect;
    if (quoting === Quoting.NONNUMERIC) return !isNumeric(value);
    if (quoting === Quoting.STRINGS) return strValue(value) !== undefined;
    return quoting === Quoting.ALL || (quoting === Quoting.NOTNULL && value !== None);
  }

  private spellField(value: Value): string {
    const { quote, delimiter, skipsSpaces } = this.dialect;
    const isQuoted = this.isAlwaysQuoted(value);
    const text = value === None ? "" : this.rules.textOf(value);
    if (this.special.test(text)) return this.protect(text, isQuoted);
    if (text === "" && delimiter === " " && skipsSpaces && this.rules.protectsEverything) {
      return this.quotedEmpty(value, "empty field must be quoted if delimiter is a space and skipinitialspace is true");
    }
    return isQuoted ? quote + text + quote : text;
  }

  /** For where an empty field would be lost. None cannot be written there if quotes would make it a string. */
  private quotedEmpty(value: Value, complaint: string): string {
    const { quoting, quote } = this.dialect;
    const marksNone = quoting === Quoting.STRINGS || quoting === Quoting.NOTNULL;
    if (quoting === Quoting.NONE || (value === None && marksNone)) throw csvError(complaint);
    return `${quote}${quote}`;
  }

  private needsEscape(character: string): boolean {
    const { quoting, quote, escapeMark, doublesQuotes } = this.dialect;
    if (quoting === Quoting.NONE) return true;
    return character === quote ? !doublesQuotes : character === escapeMark && this.rules.protectsEverything;
  }

  private protect(text: string, isAlwaysQuoted: boolean): string {
    const { quote, escapeMark } = this.dialect;
    let isQuoted = isAlwaysQuoted;
    const protectedText = text.replace(this.everySpecial, (character) => {
      if (this.needsEscape(character)) {
        if (escapeMark === undefined) throw csvError("need to escape, but no escapechar set");
        return escapeMark + character;
      }
      isQuoted = true;
      return character === quote ? quote + quote : character;
    });
    return isQuoted ? quote + protectedText + quote : protectedText;
  }
}
