import { MainGuest } from "../../embedding/guest.ts";
import type { Guest } from "../../embedding/tasks.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { fromHostText, toHostText } from "../../runtime/strings.ts";
import { PyBytes, strValue } from "../../runtime/values.ts";

export function makeGuest(): Guest {
  return new MainGuest({
    compile: (source, options) => interpreter.services.compile(fromHostText(source.replace(/^\ufeff/, "")), options),
    fromText: fromHostText,
    fromBytes: (data) => new PyBytes(data),
    toText(value) {
      const text = strValue(value);
      return text && toHostText(text);
    },
  });
}
