import { latin1Bytes } from "../../codecs/single-byte.ts";
import { decodeText } from "../../embedding/content.ts";
import { MainGuest } from "../../embedding/guest.ts";
import type { Guest } from "../../embedding/tasks.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { fromHostText, toHostText } from "../../runtime/strings.ts";
import { strValue } from "../../runtime/values.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { isAscii } from "../../types/str/characters.ts";
import type { Options } from "./syntax/execution/compile.ts";
import { bytesFromHost } from "./system/names.ts";
import { isUnicode, unicodeOf } from "./text/unicode.ts";

function toText(value: Value): string | Uint8Array | undefined {
  if (isUnicode(value)) return toHostText(value.value);
  const bytes = strValue(value);
  if (bytes === undefined || isAscii(bytes)) return bytes;
  const data = latin1Bytes(bytes);
  return decodeText(data) ?? data;
}

export function makeGuest(): Guest {
  return new MainGuest({
    compile(source, options) {
      // As at a terminal, the source is UTF-8 without having to say so.
      const asTyped: Options = { ...options, origin: "prompt" };
      return interpreter.services.compile(bytesFromHost(source), asTyped);
    },
    fromText: (text) => (isAscii(text) ? text : unicodeOf(fromHostText(text))),
    fromBytes: textOfUnits,
    toText,
  });
}
