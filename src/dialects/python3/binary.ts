import { loadNow } from "../../runtime/chunks.ts";
import { BytesType } from "../../runtime/values.ts";
import { ByteArrayType } from "../../types/bytearray/bytearray.ts";
import { byteArrayTables } from "../../types/bytearray/methods.ts";
import { bytesTables } from "../../types/bytes/methods.ts";
import { MemoryViewType } from "../../types/memoryview/memoryview.ts";
import { memoryViewTables } from "../../types/memoryview/methods.ts";
import { restatedLookup } from "../../types/object/object.ts";
import type { DialectPart } from "../dialect.ts";

export const binary: DialectPart = {
  tables: [
    ...[BytesType, ByteArrayType, MemoryViewType].map(restatedLookup),
    ...bytesTables,
    ...byteArrayTables,
    ...memoryViewTables,
  ],
  values: { bytes: BytesType, bytearray: ByteArrayType, memoryview: MemoryViewType },
  lazyModules: {
    _struct: () => loadNow(import("../../modules/struct/module.ts")).structModule,
    array: () => loadNow(import("../../modules/array/module.ts")).arrayModule,
  },
};
