import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

/** The native modules that belong with none of the built-in types. */
export const library: DialectPart = {
  lazyModules: {
    _ast: () => loadNow(import("../../modules/ast/module.ts")).astModule,
    _asyncio: () => loadNow(import("../../modules/asyncio/module.ts")).asyncioModule,
    _blake2: () => loadNow(import("../../modules/hashlib/blake2.ts")).blake2Module,
    _csv: () => loadNow(import("../../modules/csv/module.ts")).csvModule,
    _datetime: () => loadNow(import("../../modules/datetime/module.ts")).datetimeModule,
    _decimal: () => loadNow(import("../../modules/decimal/module.ts")).decimalModule("_decimal"),
    _hashlib: () => loadNow(import("../../modules/hashlib/module.ts")).hashlibModule,
    _imp: () => loadNow(import("../../modules/imp/module.ts")).impModule,
    _json: () => loadNow(import("../../modules/json/module.ts")).jsonModule,
    _md5: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).md5Module,
    _numpy: () => loadNow(import("../../modules/numpy/module.ts")).numpyModule,
    _pickle: () => loadNow(import("../../modules/pickle/module.ts")).pickleModule,
    // What `decimal` falls back on. CPython's is a second implementation, and this is the same one.
    _pydecimal: () => loadNow(import("../../modules/decimal/module.ts")).decimalModule("_pydecimal"),
    _sha1: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha1Module,
    _sha2: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha2Module,
    _sha3: () => loadNow(import("../../modules/hashlib/fallbacks.ts")).sha3Module,
    _signal: () => loadNow(import("../../modules/signal/module.ts")).signalModule,
    _sre: () => loadNow(import("../../modules/sre/module.ts")).sreModule,
    _statistics: () => loadNow(import("../../modules/statistics.ts")).statisticsModule,
    _tokenize: () => loadNow(import("../../modules/tokenize/module.ts")).tokenizeModule,
    binascii: () => loadNow(import("../../modules/binascii/module.ts")).binasciiModule,
    cmath: () => loadNow(import("../../modules/cmath/module.ts")).cmathModule,
    unicodedata: () => loadNow(import("../../modules/unicodedata/module.ts")).unicodedataModule(),
    zlib: () => loadNow(import("../../modules/zlib/module.ts")).zlibModule,
  },
};
