import type { NativeModule } from "../../runtime/define/native-module.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { None, PyList } from "../../runtime/values.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { linksTo, WeakLink } from "./links.ts";
import { CallableProxyType, callableProxyMethods, createProxy, ProxyType, proxyMethods } from "./proxy.ts";
import { ReferenceType, referenceMethods } from "./reference.ts";

export const weakrefModule: NativeModule = {
  name: "_weakref",
  doc: "References and proxies that do not keep their referents alive.",
  functions: {
    getweakrefcount: {
      signature: "object, /",
      doc: "How many references and proxies have been made to an object.",
      call: (referent) => linksTo(referent).length,
    },
    getweakrefs: {
      signature: "object, /",
      doc: "The references and proxies that have been made to an object.",
      call: (referent) => new PyList(linksTo(referent)),
    },
    proxy: { signature: "object, callback=None, /", doc: "An object that stands in for another.", call: createProxy },
    _remove_dead_weakref: {
      signature: "dct, key, /",
      doc: "Removes a key whose value is a dead reference.",
      call(dict, key) {
        if (!(dict instanceof PyDict)) throw wrongArgument("_remove_dead_weakref() argument 1", "dict", dict);
        const value = dict.get(key);
        if (value !== undefined && !(value instanceof WeakLink)) throw typeError("not a weakref");
        if (value !== undefined && value.handle.target === undefined) dict.delete(key);
        return None;
      },
    },
  },
  tables: [referenceMethods, proxyMethods, callableProxyMethods],
  values: () => ({ ref: ReferenceType, ReferenceType, ProxyType, CallableProxyType }),
};
