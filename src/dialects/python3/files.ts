import { consoleFunctions } from "../../modules/io/console.ts";
import { ioModule, open, streamTables } from "../../modules/io/module.ts";
import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const files: DialectPart = {
  tables: streamTables,
  functions: consoleFunctions,
  values: { open },
  modules: [ioModule],
  lazyModules: {
    errno: () => loadNow(import("../../modules/errno.ts")).errnoModule,
    posix: () => loadNow(import("../../modules/posix/module.ts")).posixModule,
  },
};
