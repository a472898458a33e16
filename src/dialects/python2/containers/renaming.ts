import { type MethodTable, withoutMembers } from "../../../runtime/define/methods.ts";
import type { PyType } from "../../../runtime/type.ts";

/** Gives a shared type its 2.7 name. It must come before the type's tables. */
export function renamed(type: PyType, name: string, module = type.module): MethodTable {
  return {
    install(): void {
      type.name = type.qualifiedName = name;
      type.module = module;
    },
  };
}

/** 2.7 cannot pickle or copy an iterator. This must come after the type's tables. */
export function withoutPickling(type: PyType): MethodTable {
  return withoutMembers(type, "__reduce__", "__setstate__", "__class_getitem__");
}
