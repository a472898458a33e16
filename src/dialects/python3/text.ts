import { textFunctions } from "../../builtins/text.ts";
import { multibyteModules } from "../../modules/multibyte/names.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { StrType } from "../../runtime/values.ts";
import { strCharacterMethods } from "../../types/str/character-methods.ts";
import { strFormatMethods } from "../../types/str/format-methods.ts";
import { textIteratorTables } from "../../types/str/iterator.ts";
import { strProtocol } from "../../types/str/protocol-methods.ts";
import { strSearchMethods } from "../../types/str/search-methods.ts";
import type { DialectPart } from "../dialect.ts";

export const text: DialectPart = {
  configure({ hashSeed }) {
    if (hashSeed !== undefined) loadNow(import("../../types/str/seeded-hash.ts")).seedHashes(hashSeed);
  },
  tables: [strProtocol, strSearchMethods, strCharacterMethods, strFormatMethods, ...textIteratorTables],
  functions: textFunctions,
  values: { str: StrType },
  lazyModules: {
    _codecs: () => loadNow(import("../../modules/codecs/module.ts")).codecsModule,
    _string: () => loadNow(import("../../modules/string/module.ts")).stringModule,
    ...multibyteModules,
  },
};
