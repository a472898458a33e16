import { Quitter, quitterMethods } from "../../builtins/quitter.ts";
import { builtinImport } from "../../imports/builtin-import.ts";
import { loaderTables } from "../../imports/loaders.ts";
import { pathFinderMethods } from "../../imports/path-finder.ts";
import { specMethods } from "../../imports/spec.ts";
import { atexitModule } from "../../modules/atexit.ts";
import { sourceModule } from "../../modules/source.ts";
import { timeModule } from "../../modules/time/module.ts";
import { warningsModule } from "../../modules/warnings/module.ts";
import type { DialectPart } from "../dialect.ts";

export const system: DialectPart = {
  tables: [specMethods, pathFinderMethods, ...loaderTables, quitterMethods],
  values: { __import__: builtinImport, exit: new Quitter("exit"), quit: new Quitter("quit") },
  modules: [atexitModule, sourceModule, timeModule, warningsModule],
};
