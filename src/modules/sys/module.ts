import { nativePathHook } from "../../imports/handover.ts";
import { NATIVE_FINDERS } from "../../imports/import-module.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { PyDict } from "../../runtime/dict.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import { None, PyList } from "../../runtime/values.ts";
import { asyncHookFunctions } from "./async-hooks.ts";
import { systemFunctions } from "./functions.ts";
import { hookFunctions } from "./hooks.ts";
import { observingFunctions } from "./observing.ts";
import { settingFunctions } from "./settings.ts";

/** Start-up adds the standard streams and `systemFacts`. */
export const sysModule: NativeModule = {
  name: "sys",
  doc: "The state of the interpreter, and facts about it.",
  functions: {
    ...systemFunctions,
    ...asyncHookFunctions,
    ...settingFunctions,
    ...observingFunctions,
    ...hookFunctions,
  },
  values: ({ dict }) => ({
    ...Object.fromEntries(Object.keys(hookFunctions).map((name) => [`__${name}__`, dict.get(name) ?? None])),
    modules: loadedModules,
    meta_path: new PyList([...NATIVE_FINDERS]),
    path_hooks: new PyList([nativePathHook]),
    path_importer_cache: new PyDict(),
  }),
};
