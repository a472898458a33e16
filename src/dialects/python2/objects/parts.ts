import { loadNow } from "../../../runtime/chunks.ts";
import { ObjectType, TypeType } from "../../../runtime/type.ts";
import { Ellipsis, None, NotImplemented } from "../../../runtime/values.ts";
import { ClassMethodType, PropertyType, StaticMethodType } from "../../../runtime/wrappers.ts";
import { namespaceMethods } from "../../../types/namespace/namespace.ts";
import { SuperType } from "../../../types/super/super.ts";
import type { DialectPart } from "../../dialect.ts";
import { objectFunctions } from "./builtins.ts";
import { exceptionsModule, exceptionTables, exceptionValues } from "./exceptions/methods.ts";
import { sharedTypeTables } from "./functions.ts";
import { methodTables } from "./methods.ts";
import { objectTables } from "./object.ts";
import { oldClassTables } from "./old/class.ts";
import { prepare } from "./rules.ts";
import { typeTables } from "./type.ts";

const classes = [ObjectType, TypeType, SuperType, PropertyType, ClassMethodType, StaticMethodType];

export const objects: DialectPart = {
  prepare,
  tables: [
    ...objectTables,
    ...typeTables,
    ...oldClassTables,
    ...methodTables,
    ...sharedTypeTables,
    ...exceptionTables,
    namespaceMethods,
  ],
  functions: objectFunctions,
  values: {
    None,
    Ellipsis,
    NotImplemented,
    False: false,
    True: true,
    ...Object.fromEntries(classes.map((type) => [type.name, type])),
    ...exceptionValues,
  },
  modules: [exceptionsModule],
  lazyModules: {
    _weakref: () => loadNow(import("./modules/weakref.ts")).weakrefModule,
    gc: () => loadNow(import("./modules/gc.ts")).gcModule,
    thread: () => loadNow(import("./modules/thread.ts")).threadModule,
  },
};
