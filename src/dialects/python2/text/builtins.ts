/** The builtins that turn values into strings, and characters into numbers. */

import { textFunctions } from "../../../builtins/text.ts";
import { arity } from "../../../modules/arguments.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { fromCodePoint } from "../../../runtime/strings.ts";
import { CODE_POINT_COUNT } from "../../../types/str/unicode-data.ts";
import { sizeArgument, smallArgument } from "../arguments/integers.ts";
import { formatWith } from "./format-methods.ts";
import { unicodeOf } from "./unicode.ts";

export const stringFunctions = functions({
  chr: {
    signature: "i, /",
    doc: "The string of one byte that has a value.",
    arityError: arity("chr", 1),
    call(value) {
      const code = sizeArgument(value);
      if (code >= 0 && code <= 0xff) return String.fromCharCode(code);
      throw valueError("chr() arg not in range(256)");
    },
  },
  unichr: {
    signature: "i, /",
    doc: "The character that has a code point.",
    arityError: arity("unichr", 1),
    call(value) {
      const code = smallArgument(value);
      if (code >= 0 && code < CODE_POINT_COUNT) return unicodeOf(fromCodePoint(code));
      throw valueError("unichr() arg not in range(0x110000) (wide Python build)");
    },
  },
  format: { ...textFunctions.format, call: formatWith },
  ord: textFunctions.ord,
  repr: textFunctions.repr,
});
