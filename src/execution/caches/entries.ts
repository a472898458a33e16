/** What can be cached about one attribute of a class, whatever object it is read through. */
import { SlotsMember } from "../../runtime/attributes/storage.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { type Keywords, PyObject, type Value } from "../../runtime/object.ts";
import { isDataDescriptor, MethodLike, NativeDescriptor } from "../../runtime/special.ts";
import { None, typeOf } from "../../runtime/values.ts";
import {
  ClassMethodType,
  PropertyType,
  PyClassMethod,
  PyProperty,
  PyStaticMethod,
  StaticMethodType,
} from "../../runtime/wrappers.ts";

/** What reading the attribute gives, if that depends on nothing else. */
export function constantOf(attribute: Value): Value | undefined {
  if (attribute instanceof PyStaticMethod && attribute.type === StaticMethodType) return attribute.target;
  return typeOf(attribute).lookup("__get__") === undefined && !isDataDescriptor(attribute) ? attribute : undefined;
}

export interface Accessors {
  get(this: PyObject): Value | undefined;
  set?(this: PyObject, value: Value): void;
}

/** A data descriptor as JavaScript accessors, if it is a property or a native one. */
export function accessorsOf(attribute: Value): Accessors | undefined {
  if (attribute instanceof NativeDescriptor && isDataDescriptor(attribute) && !(attribute instanceof SlotsMember)) {
    return {
      get() {
        return attribute.get(this, this.type);
      },
    };
  }
  if (!(attribute instanceof PyProperty && attribute.type === PropertyType)) return undefined;
  const { getter, setter } = attribute;
  if (!(getter instanceof PyObject) || getter === None) return undefined;
  const accessors: Accessors = {
    get() {
      return getter.call(this);
    },
  };
  if (setter instanceof PyFunction) {
    accessors.set = function (value): void {
      setter.call(this, value);
    };
  }
  return accessors;
}

/** The function inside a plain `classmethod`. */
export function classMethodTarget(attribute: Value | undefined): PyFunction | undefined {
  if (!(attribute instanceof PyClassMethod && attribute.type === ClassMethodType)) return undefined;
  return attribute.target instanceof PyFunction ? attribute.target : undefined;
}

/** Takes an instance first, and passes on its class instead. */
class ThroughClass extends PyObject {
  constructor(private readonly target: PyFunction) {
    super();
  }
  override call(self: Value, ...args: Value[]): Value {
    return this.target.call(typeOf(self), ...args);
  }
  override callWith(args: Value[], keywords: Keywords): Value {
    args[0] = typeOf(args[0]);
    return this.target.callWith(args, keywords);
  }
}

/** What to call, with the instance first, in place of binding the attribute and calling that. */
export function unboundOf(attribute: Value | undefined): PyObject | undefined {
  if (attribute instanceof MethodLike) return attribute;
  const target = classMethodTarget(attribute);
  return target && new ThroughClass(target);
}
