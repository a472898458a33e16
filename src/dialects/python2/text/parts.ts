import { multibyteModules } from "../../../modules/multibyte/names.ts";
import { loadNow } from "../../../runtime/chunks.ts";
import { StrType } from "../../../runtime/values.ts";
import { restatedLookup } from "../../../types/object/object.ts";
import type { DialectPart } from "../../dialect.ts";
import { stringFunctions } from "./builtins.ts";
import { characterTables } from "./character-methods.ts";
import { unicodeErrorChecks } from "./codecs/errors.ts";
import { formatTables } from "./format-methods.ts";
import { stringIteratorMethods } from "./iterator.ts";
import { protocolTables } from "./protocol-methods.ts";
import { prepareStrings } from "./rules.ts";
import { searchTables } from "./search-methods.ts";
import { BaseStringType, UnicodeType } from "./unicode.ts";
import { unicodeSlots } from "./unicode-slots.ts";

export const text: DialectPart = {
  prepare: prepareStrings,
  tables: [
    ...[StrType, UnicodeType].map(restatedLookup),
    unicodeSlots,
    ...protocolTables,
    ...searchTables,
    ...characterTables,
    ...formatTables,
    stringIteratorMethods,
    ...unicodeErrorChecks,
  ],
  functions: stringFunctions,
  lazyModules: {
    _codecs: () => loadNow(import("./codecs/module.ts")).codecsModule,
    _json: () => loadNow(import("./json.ts")).jsonModule,
    _sre: () => loadNow(import("./patterns/module.ts")).sreModule,
    binascii: () => loadNow(import("./codecs/binascii.ts")).binasciiModule,
    ...multibyteModules,
  },
  values: { basestring: BaseStringType, str: StrType, bytes: StrType, unicode: UnicodeType },
};
