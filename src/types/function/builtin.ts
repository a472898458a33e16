/** How built-in functions and bound built-in methods describe themselves. */
import { BuiltinCallable, BuiltinFunction, BuiltinFunctionType } from "../../runtime/define/builtin-function.ts";
import { Constructor } from "../../runtime/define/constructor.ts";
import { BoundBuiltin, MethodWrapperType } from "../../runtime/define/descriptors.ts";
import { comparisons, type Members, methods } from "../../runtime/define/methods.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import { PyType } from "../../runtime/type.ts";
import { None, NotImplemented, typeName, typeOf } from "../../runtime/values.ts";
import { equalityOnly } from "../object/arguments.ts";
import { idOf } from "../object/identity.ts";
import { forwardedCall, reducedToAttribute } from "./callable.ts";
import { textSignature } from "./text-signature.ts";

function moduleOf(target: BuiltinCallable): string | undefined {
  return target instanceof BuiltinFunction ? target.module : undefined;
}

function qualifiedNameOf(target: BuiltinCallable): string {
  const { builtin, self } = target;
  if (moduleOf(target) !== undefined) return builtin.ownName;
  if (self === None && !(target instanceof BoundBuiltin)) return builtin.qualifiedName;
  return `${(self instanceof PyType ? self : typeOf(self)).qualifiedName}.${builtin.ownName}`;
}

function describeReceiver(target: BuiltinCallable): string {
  const isStatic = target.self === None && !(target instanceof BoundBuiltin);
  return `${isStatic ? "type" : typeName(target.self)} object at 0x${idOf(target.self).toString(16)}`;
}

function signatureOf(target: BuiltinCallable): string {
  if (target instanceof Constructor) return "($type, *args, **kwargs)";
  if (target instanceof BoundBuiltin) return textSignature(target.builtin, "$self");
  if (moduleOf(target) !== undefined) return textSignature(target.builtin, "$module");
  return textSignature(target.builtin, target.self === None ? undefined : "$type");
}

function callableMembers(): Members<BuiltinCallable> {
  return {
    __hash__: { call: ({ builtin, self }) => wholeHash(hashItems([builtin.ownName, idOf(self)])) },
    __call__: forwardedCall,
    ...comparisons<BuiltinCallable>((operator, { builtin, self }, other) =>
      other instanceof BuiltinCallable
        ? equalityOnly(operator, () => builtin === other.builtin && self === other.self)
        : NotImplemented,
    ),
    __reduce__: reducedToAttribute((target) => [
      moduleOf(target) === undefined ? (target.staticOwner ?? target.self) : undefined,
      target.builtin.ownName,
    ]),
    __doc__: { get: ({ builtin }) => builtin.doc ?? None },
    __name__: { get: ({ builtin }) => builtin.ownName },
    __self__: { get: ({ self }) => self },
    __text_signature__: { get: signatureOf },
  };
}

export const builtinFunctionTables = [
  methods(BuiltinFunctionType, () => ({
    __repr__: {
      call: (target) =>
        moduleOf(target) === undefined
          ? `<built-in method ${target.builtin.ownName} of ${describeReceiver(target)}>`
          : `<built-in function ${target.builtin.ownName}>`,
    },
    ...callableMembers(),
    __module__: { isMember: true, get: (target) => moduleOf(target) ?? None },
    __qualname__: { get: qualifiedNameOf },
  })),
  methods(MethodWrapperType, () => ({
    __repr__: { call: (target) => `<method-wrapper '${target.builtin.ownName}' of ${describeReceiver(target)}>` },
    ...callableMembers(),
    __objclass__: { get: ({ descriptor }) => descriptor.owner },
    __qualname__: { get: ({ descriptor, builtin }) => `${descriptor.owner.qualifiedName}.${builtin.ownName}` },
  })),
];
