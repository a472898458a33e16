import { loadNow } from "../../../runtime/chunks.ts";
import type { DialectPart } from "../../dialect.ts";

export const formats: DialectPart = {
  lazyModules: {
    _csv: () => loadNow(import("./csv.ts")).csvModule,
    _hashlib: () => loadNow(import("./hashlib.ts")).hashlibModule,
    _md5: () => loadNow(import("./hashlib.ts")).md5Module,
    _sha: () => loadNow(import("./hashlib.ts")).shaModule,
    _sha256: () => loadNow(import("./hashlib.ts")).sha256Module,
    _sha512: () => loadNow(import("./hashlib.ts")).sha512Module,
    datetime: () => loadNow(import("./datetime.ts")).datetimeModule(),
    zlib: () => loadNow(import("./zlib.ts")).zlibModule,
  },
};
