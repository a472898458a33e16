/** How the methods and attributes of built-in types describe themselves. */
import {
  type AttributeDescriptor,
  AttributeDescriptorType,
  type ClassMethodDescriptor,
  ClassMethodDescriptorType,
  MemberDescriptorType,
  type MethodDescriptor,
  MethodDescriptorType,
  SlotWrapperType,
} from "../../runtime/define/descriptors.ts";
import { type Members, methods, withoutMembers } from "../../runtime/define/methods.ts";
import type { PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { forwardedCall, reducedToAttribute } from "../function/callable.ts";
import { textSignature } from "../function/text-signature.ts";
import { readOnly } from "../object/arguments.ts";
import { descriptorGetter, descriptorSetters } from "./protocol.ts";

function ownedMembers<Self extends { owner: PyType }>(noun: string, nameOf: (self: Self) => string): Members<Self> {
  return {
    __repr__: { call: (self) => `<${noun} '${nameOf(self)}' of '${self.owner.displayName}' objects>` },
    __reduce__: reducedToAttribute((self) => [self.owner, nameOf(self)]),
    __objclass__: readOnly((self) => self.owner),
    __name__: readOnly(nameOf),
    __qualname__: { get: (self) => `${self.owner.qualifiedName}.${nameOf(self)}` },
  };
}

function methodMembers(noun: string, receiver: string): Members<MethodDescriptor | ClassMethodDescriptor> {
  return {
    ...ownedMembers<MethodDescriptor | ClassMethodDescriptor>(noun, ({ builtin }) => builtin.ownName),
    __call__: forwardedCall,
    __get__: descriptorGetter((method, instance, owner) => method.get(instance, owner)),
    __doc__: { get: ({ builtin }) => builtin.doc ?? None },
    __text_signature__: { get: ({ builtin }) => textSignature(builtin, receiver) },
  };
}

function attributeMembers(noun: string): Members<AttributeDescriptor> {
  return {
    ...ownedMembers<AttributeDescriptor>(noun, ({ name }) => name),
    __get__: descriptorGetter((attribute, instance) => attribute.get(instance)),
    ...descriptorSetters<AttributeDescriptor>((attribute, instance, value) => attribute.set(instance, value)),
    __doc__: { get: ({ accessors }) => accessors.doc ?? None },
  };
}

export const nativeDescriptorTables = [
  methods(MethodDescriptorType, () => methodMembers("method", "$self")),
  methods(SlotWrapperType, () => methodMembers("slot wrapper", "$self")),
  methods(ClassMethodDescriptorType, () => methodMembers("method", "$type")),
  methods(AttributeDescriptorType, () => attributeMembers("attribute")),
  methods(MemberDescriptorType, () => attributeMembers("member")),
  ...[ClassMethodDescriptorType, AttributeDescriptorType].map((type) => withoutMembers(type, "__reduce__")),
];
