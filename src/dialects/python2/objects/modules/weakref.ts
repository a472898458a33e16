import { WeakLink } from "../../../../modules/weakref/links.ts";
import { weakrefModule as shared } from "../../../../modules/weakref/module.ts";
import { CallableProxyType, ProxyType } from "../../../../modules/weakref/proxy.ts";
import { ReferenceType } from "../../../../modules/weakref/reference.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { type Members, methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { addressOf } from "../../../../runtime/hash.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, typeName } from "../../../../runtime/values.ts";
import { cmp } from "../../comparison/cmp.ts";
import { classicDivide } from "../../numbers/operators.ts";
import { UnicodeType } from "../../text/unicode.ts";
import { deleteSlice, getSlice, setSlice } from "../statements.ts";

const PROXY_TYPES = [ProxyType, CallableProxyType];

function unwrap(value: Value): Value {
  return value instanceof WeakLink && !value.type.isSubtypeOf(ReferenceType) ? value.referent : value;
}

function describeReference(link: WeakLink): string {
  if (link.handle.target === undefined) return `<weakref at ${addressOf(link)}; dead>`;
  const name = findAttribute(link.referent, "__name__");
  const ending = typeof name === "string" ? ` (${name})` : "";
  return `<weakref at ${addressOf(link)}; to '${typeName(link.referent)}' at ${addressOf(link.referent)}${ending}>`;
}

const OTHER = { signature: "other, /", doc: "Passes the operation on to the referent." };
const SLICE = { ...OTHER, signature: "start, stop, /" };

const proxyMembers = (): Members<WeakLink> => ({
  __repr__: {
    call(link) {
      const referent = link.handle.target ?? None;
      return `<weakproxy at ${addressOf(link)} to ${typeName(referent)} at ${addressOf(referent)}>`;
    },
  },
  __unicode__: { doc: OTHER.doc, call: ({ referent }) => UnicodeType.call(referent) },
  __cmp__: { ...OTHER, call: ({ referent }, other) => cmp(referent, unwrap(other)) },
  __div__: { ...OTHER, call: ({ referent }, other) => classicDivide(referent, unwrap(other)) },
  __rdiv__: { ...OTHER, call: ({ referent }, other) => classicDivide(unwrap(other), referent) },
  __idiv__: { ...OTHER, call: ({ referent }, other) => classicDivide(referent, unwrap(other), true) },
  __getslice__: { ...SLICE, call: ({ referent }, low, high) => getSlice(referent, low, high) },
  __setslice__: {
    ...SLICE,
    signature: "start, stop, value, /",
    call({ referent }, low, high, value) {
      setSlice(referent, low, high, value);
      return None;
    },
  },
  __delslice__: {
    ...SLICE,
    call({ referent }, low, high) {
      deleteSlice(referent, low, high);
      return None;
    },
  },
});

const ABSENT_FROM_PROXIES = "bytes reversed matmul rmatmul imatmul lt le eq ne gt ge"
  .split(" ")
  .map((name) => `__${name}__`);

export const weakrefModule: NativeModule = {
  ...shared,
  tables: [
    ...(shared.tables ?? []),
    withoutMembers(ReferenceType, "__class_getitem__", "__callback__"),
    methods(ReferenceType, { __repr__: { call: describeReference } }),
    ...PROXY_TYPES.flatMap((type) => [
      withoutMembers(type, ...ABSENT_FROM_PROXIES),
      methods<WeakLink>(type, proxyMembers),
    ]),
  ],
  values() {
    Object.assign(ReferenceType, { name: "weakref", module: "builtins" });
    Object.assign(ProxyType, { name: "weakproxy", module: "builtins" });
    Object.assign(CallableProxyType, { name: "weakcallableproxy", module: "builtins" });
    return { ref: ReferenceType, ReferenceType, ProxyType, CallableProxyType };
  },
};
