import { multibyteModules } from "../../../modules/multibyte/modules.ts";
import { StrType } from "../../../runtime/values.ts";
import { restatedLookup } from "../../../types/object/object.ts";
import type { DialectPart } from "../../dialect.ts";
import { binary } from "./binary/parts.ts";
import { stringFunctions } from "./builtins.ts";
import { characterTables } from "./character-methods.ts";
import { binasciiModule } from "./codecs/binascii.ts";
import { unicodeErrorChecks } from "./codecs/errors.ts";
import { codecsModule } from "./codecs/module.ts";
import { formatTables } from "./format-methods.ts";
import { stringIteratorMethods } from "./iterator.ts";
import { jsonModule } from "./json.ts";
import { sreModule } from "./patterns/module.ts";
import { protocolTables } from "./protocol-methods.ts";
import { prepareStrings } from "./rules.ts";
import { searchTables } from "./search-methods.ts";
import { BaseStringType, UnicodeType } from "./unicode.ts";
import { unicodeSlots } from "./unicode-slots.ts";

const strings: DialectPart = {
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
  modules: [codecsModule, binasciiModule, ...multibyteModules, sreModule, jsonModule],
  values: { basestring: BaseStringType, str: StrType, bytes: StrType, unicode: UnicodeType },
};

export const textParts: readonly DialectPart[] = [{ ...binary, modules: [] }, strings];
