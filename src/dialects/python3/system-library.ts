import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const systemLibrary: DialectPart = {
  lazyModules: {
    _asyncio: () => loadNow(import("../../modules/asyncio/module.ts")).asyncioModule,
    _imp: () => loadNow(import("../../modules/imp/module.ts")).impModule,
    _signal: () => loadNow(import("../../modules/signal/module.ts")).signalModule,
  },
};
