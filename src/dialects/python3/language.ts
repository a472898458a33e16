import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

/** The modules through which a program looks at Python source. */
export const language: DialectPart = {
  lazyModules: {
    _ast: () => loadNow(import("../../modules/ast/module.ts")).astModule,
    _tokenize: () => loadNow(import("../../modules/tokenize/module.ts")).tokenizeModule,
  },
};
