import { HelperType, helpTables, helpValues, NoticeType } from "../../../builtins/help.ts";
import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { promptRules } from "../../../prompt/rules.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import type { DialectPart } from "../../dialect.ts";
import { reservedWords } from "../syntax/grammar/tokenizer.ts";
import { usageModule } from "./usage.ts";

export const prompt: DialectPart = {
  prepare() {
    promptRules.decode = (line) => textOfUnits(line).replace(/\r\n$/, "\n");
    promptRules.encode = latin1Bytes;
    promptRules.keywords = reservedWords;
    // After a comment or a line of spaces, 2.7 waits for more.
    promptRules.idleLine = /^\n$/;
    promptRules.keepSource = () => "<stdin>";
    HelperType.module = NoticeType.module = "site";
  },
  tables: helpTables,
  values: helpValues,
  modules: [usageModule],
};
