/** Functions, code, cells, generators, descriptors, `super` and modules: the shared types, cut down to 2.7's members. */

import { findOnInstance } from "../../../runtime/attributes/get.ts";
import { refreshClass } from "../../../runtime/attributes/invalidation.ts";
import { instanceDict, replaceInstanceDict } from "../../../runtime/attributes/storage.ts";
import { CodeType } from "../../../runtime/calls/code.ts";
import { FunctionType } from "../../../runtime/calls/function.ts";
import { str } from "../../../runtime/conversions.ts";
import { BuiltinCallable, BuiltinFunction, BuiltinFunctionType } from "../../../runtime/define/builtin-function.ts";
import {
  AttributeDescriptorType,
  ClassMethodDescriptorType,
  MemberDescriptorType,
  MethodDescriptorType,
  MethodWrapperType,
  SlotWrapperType,
} from "../../../runtime/define/descriptors.ts";
import { comparisons, type Members, methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { TracebackType } from "../../../runtime/exceptions/exception.ts";
import { thread } from "../../../runtime/frames.ts";
import { addressOf, hashItems, wholeHash } from "../../../runtime/hash.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import { ModuleType, PyModule } from "../../../runtime/module.ts";
import type { Value } from "../../../runtime/object.ts";
import { sameOrEqual } from "../../../runtime/operators/compare.ts";
import { ObjectType } from "../../../runtime/type.ts";
import { CellType, None, NotImplemented, strValue } from "../../../runtime/values.ts";
import {
  ClassMethodType,
  PropertyType,
  type PyClassMethod,
  type PyStaticMethod,
  StaticMethodType,
} from "../../../runtime/wrappers.ts";
import { decoratorTables } from "../../../types/descriptors/decorators.ts";
import { nativeDescriptorTables } from "../../../types/descriptors/native.ts";
import { propertyMethods } from "../../../types/descriptors/property.ts";
import { FrameType, frameMethods } from "../../../types/frame/frame.ts";
import { tracebackMethods } from "../../../types/frame/traceback.ts";
import { builtinFunctionTables } from "../../../types/function/builtin.ts";
import { cellMethods } from "../../../types/function/cell.ts";
import { codeMethods } from "../../../types/function/code.ts";
import { functionMethods } from "../../../types/function/function.ts";
import { GeneratorType } from "../../../types/generator/generator.ts";
import { generatorMethods, generatorSlots } from "../../../types/generator/methods.ts";
import { RUNNING, stopFor } from "../../../types/generator/resumable.ts";
import { thrownException } from "../../../types/generator/thrown.ts";
import { moduleMethods } from "../../../types/module/module.ts";
import { equalityOnly, readOnly } from "../../../types/object/arguments.ts";
import { idOf } from "../../../types/object/identity.ts";
import { restatedLookup } from "../../../types/object/object.ts";
import { textArgument } from "../../../types/str/arguments.ts";
import { superMethods } from "../../../types/super/super.ts";
import { exceptionFromParts } from "../syntax/execution/exceptions.ts";
import { nativeModuleName } from "./names.ts";
import { isOldClass } from "./old-classes.ts";
import { aliases, onlyMembers } from "./tables.ts";

const FUNCTION_ALIASES = Object.fromEntries(
  ["closure", "code", "defaults", "dict", "doc", "globals", "name"].map((name) => [`func_${name}`, `__${name}__`]),
);

const functionTables = [
  functionMethods,
  withoutMembers(FunctionType, "__builtins__", "__kwdefaults__", "__annotations__", "__qualname__", "__type_params__"),
  methods(FunctionType, {
    __dict__: {
      get: instanceDict,
      set(target, dict) {
        if (dict === undefined) throw typeError("function's dictionary may not be deleted");
        if (!(dict instanceof PyDict)) throw typeError("setting function's dictionary to a non-dict");
        replaceInstanceDict(target, dict);
      },
    },
    __repr__: {
      call: (target) =>
        `<function ${str(target.overrides?.__name__ ?? target.code.unit.name)} at ${addressOf(target)}>`,
    },
  }),
  aliases(FunctionType, FUNCTION_ALIASES),
  codeMethods,
  withoutMembers(
    CodeType,
    ...["co_lines", "co_positions", "replace", "__replace__", "co_posonlyargcount", "co_kwonlyargcount"],
    ...["co_qualname", "co_linetable", "co_exceptiontable"],
  ),
  cellMethods,
  withoutMembers(CellType, "__new__"),
];

/** Two names for one function of a module are equal, as `bisect` and `bisect_right` are. */
function bodyOf(target: BuiltinCallable): unknown {
  return target instanceof BuiltinFunction && target.self instanceof PyModule ? target.body : target.builtin;
}

const nativeTables = [
  ...nativeDescriptorTables,
  ...builtinFunctionTables,
  ...[
    ...[BuiltinFunctionType, MethodWrapperType, MethodDescriptorType, SlotWrapperType],
    ...[ClassMethodDescriptorType, AttributeDescriptorType, MemberDescriptorType],
  ].map((type) => withoutMembers(type, "__qualname__", "__text_signature__", "__reduce__")),
  methods(BuiltinFunctionType, {
    __module__: {
      isMember: true,
      get: (target) =>
        target instanceof BuiltinFunction && target.module !== undefined ? nativeModuleName(target.module) : None,
    },
    __self__: { get: ({ self }) => (self instanceof PyModule ? None : self) },
    ...comparisons<BuiltinCallable>((operator, target, other) =>
      other instanceof BuiltinCallable && other.type === BuiltinFunctionType
        ? equalityOnly(operator, () => bodyOf(target) === bodyOf(other) && target.self === other.self)
        : NotImplemented,
    ),
    __hash__: { call: (target) => wholeHash(hashItems([target.builtin.doc ?? "", idOf(target.self)])) },
  }),
  methods(MethodWrapperType, {
    ...comparisons<BuiltinCallable>((operator, { builtin, self }, other) =>
      other instanceof BuiltinCallable
        ? equalityOnly(operator, () => builtin === other.builtin && sameOrEqual(self, other.self))
        : NotImplemented,
    ),
    __hash__: { call: ({ builtin, self }) => wholeHash(hashItems([builtin.ownName, self])) },
  }),
];

const decoratorInitialiser: Members<PyClassMethod | PyStaticMethod> = {
  __init__: {
    signature: "function, /",
    call(decorator, target) {
      const mayBeCached = decorator.target !== None;
      decorator.target = target;
      if (mayBeCached) refreshClass(ObjectType);
      return None;
    },
  },
};

const descriptorTables = [
  restatedLookup(PropertyType),
  propertyMethods,
  withoutMembers(PropertyType, "__set_name__", "__name__", "__isabstractmethod__"),
  methods(PropertyType, { __doc__: readOnly((property) => property.doc) }),
  ...decoratorTables,
  methods(ClassMethodType, decoratorInitialiser),
  methods(StaticMethodType, decoratorInitialiser),
  ...[ClassMethodType, StaticMethodType].map((type) => onlyMembers(type, "__new__ __init__ __get__ __func__")),
  superMethods,
];

const generatorTables = [
  generatorMethods,
  generatorSlots,
  onlyMembers(GeneratorType, "__iter__ __name__ gi_code gi_frame next send"),
  methods(GeneratorType, () => ({
    __repr__: { call: (self) => `<generator object ${self.owner.code.unit.name} at ${addressOf(self)}>` },
    __name__: { get: (self) => self.owner.code.unit.name },
    gi_running: { isMember: true, get: (self) => Number(self.state === RUNNING) },
    throw: {
      signature: "typ, val=None, tb=None, /",
      doc: "Raises an exception at the point of suspension, and gives what is yielded next.",
      call(self, kind, value, traceback) {
        const item = self.throwIn(
          isOldClass(kind) ? exceptionFromParts(kind, value, traceback) : thrownException([kind, value, traceback]),
        );
        if (item === undefined) throw stopFor(self.takeResult());
        return item;
      },
    },
    close: {
      doc: "Raises GeneratorExit at the point of suspension.",
      call(self) {
        self.close();
        return None;
      },
    },
  })),
];

function describeModule({ dict }: PyModule): string {
  const text = (key: string): string | undefined => strValue(dict.get(key) ?? None);
  const file = text("__file__");
  return `<module '${text("__name__") ?? "?"}' ${file === undefined ? "(built-in)" : `from '${file}'`}>`;
}

const HANDLED_PARTS = ["exc_type", "exc_value", "exc_traceback"];

/** The parts of `sys.exc_info()` under their older names. They are worked out when read, so that catching stays cheap. */
function findHandledPart({ dict }: PyModule, name: string): Value | undefined {
  const index = HANDLED_PARTS.indexOf(name);
  if (index < 0 || dict !== interpreter.services.sys) return undefined;
  const { handled } = thread;
  return handled === undefined ? None : [handled.type, handled, handled.traceback ?? None][index];
}

const moduleTables = [
  moduleMethods,
  onlyMembers(ModuleType, "__new__ __dict__"),
  methods(ModuleType, () => ({
    __repr__: { call: describeModule },
    __getattribute__: { find: (module, name) => findOnInstance(module, name) ?? findHandledPart(module, name) },
    __init__: {
      signature: "name, doc=None",
      call({ dict }, name: Value, doc: Value) {
        textArgument(name, "module.__init__() argument 1");
        dict.set("__name__", name);
        dict.set("__doc__", doc);
        return None;
      },
    },
  })),
];

export const sharedTypeTables = [
  ...functionTables,
  ...nativeTables,
  ...descriptorTables,
  ...generatorTables,
  ...moduleTables,
  frameMethods,
  withoutMembers(FrameType, "clear", "__repr__", "f_trace_lines", "f_trace_opcodes"),
  methods(FrameType, { f_restricted: { get: () => false } }),
  tracebackMethods,
  withoutMembers(TracebackType, "__new__", "__dir__"),
];
