import { classFunctions } from "../../builtins/build-class.ts";
import { evaluationFunctions } from "../../builtins/evaluate.ts";
import { instanceCheckFunctions } from "../../builtins/instance-checks.ts";
import { introspectionFunctions } from "../../builtins/introspection.ts";
import { typingModule } from "../../modules/typing.ts";
import { loadNow } from "../../runtime/chunks.ts";
import * as hierarchy from "../../runtime/exceptions/hierarchy.ts";
import { ObjectType, TypeType } from "../../runtime/type.ts";
import { Ellipsis, None, NotImplemented } from "../../runtime/values.ts";
import { ClassMethodType, PropertyType, StaticMethodType } from "../../runtime/wrappers.ts";
import { aliasIteratorMethods, genericAliasMethods } from "../../types/alias/generic-alias.ts";
import { unionMethods } from "../../types/alias/union.ts";
import { decoratorTables } from "../../types/descriptors/decorators.ts";
import { nativeDescriptorTables } from "../../types/descriptors/native.ts";
import { propertyMethods } from "../../types/descriptors/property.ts";
import { baseExceptionMethods, baseExceptionShortcut, restatedMethods } from "../../types/exception/base.ts";
import { ExceptionGroupType, groupMethods } from "../../types/exception/group.ts";
import { osErrorMethods } from "../../types/exception/os-error.ts";
import { standardExceptionTables } from "../../types/exception/standard.ts";
import { unicodeErrorTables } from "../../types/exception/unicode-errors.ts";
import { frameMethods } from "../../types/frame/frame.ts";
import { tracebackMethods } from "../../types/frame/traceback.ts";
import { builtinFunctionTables } from "../../types/function/builtin.ts";
import { cellMethods } from "../../types/function/cell.ts";
import { codeMethods, codePoolMembers } from "../../types/function/code.ts";
import { functionMethods } from "../../types/function/function.ts";
import { boundMethodMethods } from "../../types/function/method.ts";
import { moduleMethods } from "../../types/module/module.ts";
import { namespaceMethods } from "../../types/namespace/namespace.ts";
import { objectMethods, objectShortcut, restatedLookup } from "../../types/object/object.ts";
import { singletonTables } from "../../types/object/singletons.ts";
import { SuperType, superMethods } from "../../types/super/super.ts";
import { typeAttributes } from "../../types/type/attributes.ts";
import { typeMethods, typeShortcut } from "../../types/type/type.ts";
import { genericTables } from "../../types/typing/generics.ts";
import { typeParameterTables } from "../../types/typing/parameters.ts";
import type { DialectPart } from "../dialect.ts";

const exceptions = [...Object.values(hierarchy).filter((value) => typeof value === "object"), ExceptionGroupType];
const classes = [ObjectType, TypeType, SuperType, PropertyType, ClassMethodType, StaticMethodType, ...exceptions];

export const objects: DialectPart = {
  tables: [
    ...[PropertyType, hierarchy.BaseExceptionType].map(restatedLookup),
    objectMethods,
    objectShortcut,
    ...singletonTables,
    typeMethods,
    typeShortcut,
    typeAttributes,
    superMethods,
    propertyMethods,
    ...decoratorTables,
    ...nativeDescriptorTables,
    ...builtinFunctionTables,
    functionMethods,
    boundMethodMethods,
    codeMethods,
    codePoolMembers,
    cellMethods,
    moduleMethods,
    frameMethods,
    tracebackMethods,
    namespaceMethods,
    genericAliasMethods,
    aliasIteratorMethods,
    unionMethods,
    baseExceptionMethods,
    baseExceptionShortcut,
    ...standardExceptionTables,
    ...unicodeErrorTables,
    osErrorMethods,
    groupMethods,
    ...exceptions.map(restatedMethods),
    ...typeParameterTables,
    ...genericTables,
  ],
  functions: { ...classFunctions, ...evaluationFunctions, ...instanceCheckFunctions, ...introspectionFunctions },
  values: {
    None,
    Ellipsis,
    NotImplemented,
    False: false,
    True: true,
    __debug__: true,
    ...Object.fromEntries(classes.map((type) => [type.name, type])),
    EnvironmentError: hierarchy.OSErrorType,
    IOError: hierarchy.OSErrorType,
  },
  modules: [typingModule],
  lazyModules: {
    _abc: () => loadNow(import("../../modules/abc.ts")).abcModule,
    _contextvars: () => loadNow(import("../../modules/contextvars/module.ts")).contextVariablesModule,
    _thread: () => loadNow(import("../../modules/thread/module.ts")).threadModule,
  },
};
