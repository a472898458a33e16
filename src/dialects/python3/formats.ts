import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const formats: DialectPart = {
  lazyModules: {
    _blake2: () => loadNow(import("../../modules/hashlib/blake2.ts")).blake2Module,
    _csv: () => loadNow(import("../../modules/csv/module.ts")).csvModule,
    _datetime: () => loadNow(import("../../modules/datetime/module.ts")).datetimeModule,
    _hashlib: () => loadNow(import("../../modules/hashlib/module.ts")).hashlibModule,
    _md5: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).md5Module,
    _pickle: () => loadNow(import("../../modules/pickle/module.ts")).pickleModule,
    _sha1: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha1Module,
    _sha2: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha2Module,
    _sha3: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha3Module,
    _statistics: () => loadNow(import("../../modules/statistics.ts")).statisticsModule,
    zlib: () => loadNow(import("../../modules/zlib/module.ts")).zlibModule,
  },
};
