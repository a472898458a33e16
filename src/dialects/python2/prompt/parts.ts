import { HelperType, helpTables, helpValues, NoticeType } from "../../../builtins/help.ts";
import { promptRules } from "../../../prompt/rules.ts";
import type { DialectPart } from "../../dialect.ts";
import { reservedWords } from "../syntax/grammar/tokenizer.ts";
import { fromBytes2, toBytes2 } from "../text/bytes.ts";
import { usageModule } from "./usage.ts";

const prompt: DialectPart = {
  prepare() {
    promptRules.decode = (line) => fromBytes2(line).replace(/\r\n$/, "\n");
    promptRules.encode = toBytes2;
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

export const promptParts: readonly DialectPart[] = [prompt];
