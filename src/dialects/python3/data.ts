import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const data: DialectPart = {
  lazyModules: {
    _decimal: () => loadNow(import("../../modules/decimal/module.ts")).decimalModule("_decimal"),
    _numpy: () => loadNow(import("../../modules/numpy/module.ts")).numpyModule,
    // What `decimal` falls back on. CPython's is a second implementation, and this is the same one.
    _pydecimal: () => loadNow(import("../../modules/decimal/module.ts")).decimalModule("_pydecimal"),
    binascii: () => loadNow(import("../../modules/binascii/module.ts")).binasciiModule,
    cmath: () => loadNow(import("../../modules/cmath/module.ts")).cmathModule,
    unicodedata: () => loadNow(import("../../modules/unicodedata/module.ts")).unicodedataModule(),
  },
};
