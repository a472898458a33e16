import { Quitter, quitterMethods } from "../../builtins/quitter.ts";
import { builtinImport } from "../../imports/builtin-import.ts";
import { loaderTables } from "../../imports/loaders.ts";
import { pathFinderMethods } from "../../imports/path-finder.ts";
import { specMethods } from "../../imports/spec.ts";
import { atexitModule } from "../../modules/atexit.ts";
import { warningsModule } from "../../modules/warnings/module.ts";
import { loadNow } from "../../runtime/chunks.ts";
import type { DialectPart } from "../dialect.ts";

export const system: DialectPart = {
  tables: [specMethods, pathFinderMethods, ...loaderTables, quitterMethods],
  values: { __import__: builtinImport, exit: new Quitter("exit"), quit: new Quitter("quit") },
  modules: [atexitModule, warningsModule],
  lazyModules: {
    _source: () => loadNow(import("../../modules/source.ts")).sourceModule,
    time: () => loadNow(import("../../modules/time/module.ts")).timeModule,
  },
};
