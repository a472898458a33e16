import { loadNow } from "../../../runtime/chunks.ts";
import type { DialectPart } from "../../dialect.ts";

export const library: DialectPart = {
  lazyModules: {
    _csv: () => loadNow(import("./csv.ts")).csvModule,
    _hashlib: () => loadNow(import("./hashlib.ts")).hashlibModule,
    _md5: () => loadNow(import("./hashlib.ts")).md5Module,
    _sha: () => loadNow(import("./hashlib.ts")).shaModule,
    _sha256: () => loadNow(import("./hashlib.ts")).sha256Module,
    _sha512: () => loadNow(import("./hashlib.ts")).sha512Module,
    cmath: () => loadNow(import("./cmath.ts")).cmathModule,
    cPickle: () => loadNow(import("./pickle/module.ts")).pickleModule,
    datetime: () => loadNow(import("./datetime.ts")).datetimeModule(),
    unicodedata: () => loadNow(import("./unicodedata.ts")).unicodedataModule(),
    zlib: () => loadNow(import("./zlib.ts")).zlibModule,
  },
};
