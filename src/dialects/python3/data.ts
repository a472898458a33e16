import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const data: DialectPart = {
  lazyModules: {
    binascii: () => loadNow(import("../../modules/binascii/module.ts")).binasciiModule,
    cmath: () => loadNow(import("../../modules/cmath/module.ts")).cmathModule,
    unicodedata: () => loadNow(import("../../modules/unicodedata/module.ts")).unicodedataModule(),
  },
};
