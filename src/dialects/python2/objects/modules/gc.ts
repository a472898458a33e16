/** `gc`. As in 3.13, the settings are only remembered. */
import { gcSettings, gcModule as shared } from "../../../../modules/gc/module.ts";
import type { FunctionTable } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { PyList } from "../../../../runtime/values.ts";

const ABSENT = new Set(["get_stats", "is_finalized", "freeze", "unfreeze", "get_freeze_count"]);

export const gcModule: NativeModule = {
  name: "gc",
  doc: shared.doc,
  get functions(): FunctionTable {
    return Object.fromEntries(Object.entries(shared.functions ?? {}).filter(([name]) => !ABSENT.has(name)));
  },
  values() {
    gcSettings.thresholds = [700, 10, 10];
    return {
      garbage: new PyList([]),
      DEBUG_STATS: 1,
      DEBUG_COLLECTABLE: 2,
      DEBUG_UNCOLLECTABLE: 4,
      DEBUG_INSTANCES: 8,
      DEBUG_OBJECTS: 16,
      DEBUG_SAVEALL: 32,
      DEBUG_LEAK: 62,
    };
  },
};
