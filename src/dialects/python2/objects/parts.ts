import { floatOperatorSlots } from "../../../execution/float-slots.ts";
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
import { gcModule } from "./modules/gc.ts";
import { threadModule } from "./modules/thread.ts";
import { weakrefModule } from "./modules/weakref.ts";
import { objectTables } from "./object.ts";
import { oldClassTables } from "./old/class.ts";
import { prepare } from "./rules.ts";
import { typeTables } from "./type.ts";

const classes = [ObjectType, TypeType, SuperType, PropertyType, ClassMethodType, StaticMethodType];

const objects: DialectPart = {
  prepare,
  tables: [
    ...objectTables,
    ...typeTables,
    ...oldClassTables,
    ...methodTables,
    ...sharedTypeTables,
    ...exceptionTables,
    namespaceMethods,
    floatOperatorSlots,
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
  modules: [exceptionsModule, gcModule, threadModule, weakrefModule],
};

export const objectsParts: readonly DialectPart[] = [objects];
