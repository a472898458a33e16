import { changeClassAttribute } from "../../../../runtime/attributes/invalidation.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import type { Value } from "../../../../runtime/object.ts";
import type { PyType } from "../../../../runtime/type.ts";
import { strValue } from "../../../../runtime/values.ts";

/** The `__dict__` of an old-style class. Unlike that of any other class it is a real dict, which changes the class. */
class ClassNamespace extends PyDict {
  /** Unset while the dict is being filled. */
  owner: PyType | undefined = undefined;

  override set(key: Value, value: Value): void {
    super.set(key, value);
    this.publish(key, value);
  }

  override setHashed(key: Value, low: number, high: number, value: Value): void {
    super.setHashed(key, low, high, value);
    this.publish(key, value);
  }

  override setDefault(key: Value, fallback: Value): Value {
    const value = super.setDefault(key, fallback);
    this.publish(key, value);
    return value;
  }

  override removeEntry(entry: number): Value {
    const key = this.keys[entry];
    const value = super.removeEntry(entry);
    if (key !== undefined) this.publish(key, undefined);
    return value;
  }

  override clear(): void {
    super.clear();
    for (const name of [...(this.owner?.attributes.keys() ?? [])]) this.publish(name, undefined);
  }

  private publish(key: Value, value: Value | undefined): void {
    const name = strValue(key);
    if (this.owner === undefined || name === undefined || this.owner.attributes.get(name) === value) return;
    changeClassAttribute(this.owner, name, value);
  }
}

export function namespaceOf(cls: PyType): PyDict {
  if (cls.mirror !== undefined) return cls.mirror;
  const namespace = new ClassNamespace();
  for (const [name, value] of cls.attributes) namespace.set(name, value);
  namespace.owner = cls;
  cls.mirror = namespace;
  return namespace;
}
