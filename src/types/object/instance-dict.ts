import { instanceDict, replaceInstanceDict } from "../../runtime/attributes/storage.ts";
import type { Accessors } from "../../runtime/define/descriptors.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attributeError, typeError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import { typeName } from "../../runtime/values.ts";
import { classProxy } from "../mapping-proxy/mapping-proxy.ts";

function assignDict(object: PyObject, dict: Value | undefined): void {
  if (dict === undefined) throw typeError("cannot delete __dict__");
  if (object instanceof PyType) throw attributeError("attribute '__dict__' of 'type' objects is not writable");
  if (object instanceof PyModule) throw attributeError("readonly attribute");
  if (!(dict instanceof PyDict)) throw typeError(`__dict__ must be set to a dictionary, not a '${typeName(dict)}'`);
  replaceInstanceDict(object, dict);
}

/** `__dict__` for a built-in type. */
export const nativeDict: Accessors<PyObject> = { get: instanceDict, set: assignDict };

/** `__dict__` for a program's class. Its instances may be classes, if a metaclass inherits from it. */
export const heapDict: Accessors<PyObject> = {
  doc: "The attributes of the instance.",
  get: (object) => (object instanceof PyType ? classProxy(object) : instanceDict(object)),
  set: (object, dict) => assignDict(object, object instanceof PyException ? dict : (dict ?? new PyDict())),
};
