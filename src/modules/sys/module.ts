import { BuiltinImporterType, FrozenImporterType } from "../../imports/loaders.ts";
import { loadedModules } from "../../imports/module-table.ts";
import { PathFinderType } from "../../imports/path-finder.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { None, PyList } from "../../runtime/values.ts";
import { systemFunctions } from "./functions.ts";
import { hookFunctions } from "./hooks.ts";

/** Start-up adds the standard streams and `systemFacts`. */
export const sysModule: NativeModule = {
  name: "sys",
  doc: "The state of the interpreter, and facts about it.",
  functions: { ...systemFunctions, ...hookFunctions },
  values: ({ dict }) => ({
    ...Object.fromEntries(Object.keys(hookFunctions).map((name) => [`__${name}__`, dict.get(name) ?? None])),
    modules: loadedModules,
    meta_path: new PyList([BuiltinImporterType, FrozenImporterType, PathFinderType]),
  }),
};
