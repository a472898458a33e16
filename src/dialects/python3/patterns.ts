import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const patterns: DialectPart = {
  lazyModules: {
    _json: () => loadNow(import("../../modules/json/module.ts")).jsonModule,
    _sre: () => loadNow(import("../../modules/sre/module.ts")).sreModule,
  },
};
