import { defineUnicodedata } from "../../../modules/unicodedata/module.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { strLength } from "../../../runtime/strings.ts";
import { givenName } from "../../../types/str/arguments.ts";
import { codeAt } from "../../../types/str/characters.ts";
import { isUnicode, unicodeOf } from "../text/unicode.ts";

function textOf(value: Value, subject: string): string {
  if (isUnicode(value)) return value.value;
  throw typeError(`${subject} must be unicode, not ${givenName(value)}`);
}

export function unicodedataModule(): NativeModule {
  return defineUnicodedata({
    character(value, subject) {
      const text = textOf(value, subject.replace(/argument$/, "argument 1"));
      if (strLength(text) !== 1) throw typeError("need a single Unicode character as parameter");
      return codeAt(text, 0);
    },
    text: textOf,
    makeText: unicodeOf,
    hasAliases: false,
    lacks: ["is_normalized"],
  });
}
