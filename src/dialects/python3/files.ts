import { errnoModule } from "../../modules/errno.ts";
import { consoleFunctions } from "../../modules/io/console.ts";
import { ioModule, open, streamTables } from "../../modules/io/module.ts";
import { posixModule } from "../../modules/posix/module.ts";
import type { DialectPart } from "../dialect.ts";

export const files: DialectPart = {
  tables: streamTables,
  functions: consoleFunctions,
  values: { open },
  modules: [ioModule, posixModule, errnoModule],
};
