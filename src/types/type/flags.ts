import { DictType } from "../../runtime/dict.ts";
import { BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { ObjectType, type PyType, TypeType } from "../../runtime/type.ts";
import { BytesType, IntType, ListType, StrType, TupleType } from "../../runtime/values.ts";
import { hasVariableSize, isCollected } from "./layout.ts";

export const SEQUENCE_FLAG = 1 << 5;
export const MAPPING_FLAG = 1 << 6;
const FIRST_ANCESTRY_BIT = 24;

export function nativeAncestor(cls: PyType): PyType {
  return cls.isHeap && cls.base !== undefined ? nativeAncestor(cls.base) : cls;
}

/** `__flags__`, from the bit that CPython gives each trait. */
export function flagsOf(cls: PyType): number {
  const native = nativeAncestor(cls);
  const hasManagedDict = cls.hasDict && !native.hasDict;
  const traits = {
    staticBuiltin: [1, !cls.isHeap],
    inlineValues: [2, hasManagedDict && cls.layout === ObjectType.layout],
    managedWeakReferences: [3, cls.hasWeakReferences && !native.hasWeakReferences && !hasVariableSize(cls)],
    managedDict: [4, hasManagedDict],
    sequence: [5, cls.collectionKind === "sequence"],
    mapping: [6, cls.collectionKind === "mapping"],
    uninstantiable: [7, cls.layout !== ObjectType.layout && cls.lookup("__new__") === ObjectType.lookup("__new__")],
    immutable: [8, !cls.isHeap],
    // `copyreg` takes the first base without this bit for one that holds native state.
    heap: [9, cls.isHeap || (cls.module !== "builtins" && cls.layout === ObjectType.layout)],
    subclassable: [10, !cls.isFinal],
    ready: [12, true],
    collected: [14, isCollected(cls)],
    abstract: [20, cls.isAbstract],
    matchesSelf: [22, cls.matchesSelf],
  } as const;
  const ancestries = [IntType, ListType, TupleType, BytesType, StrType, DictType, BaseExceptionType, TypeType];
  const ancestry = ancestries.findIndex((ancestor) => cls.isSubtypeOf(ancestor));
  const start = ancestry < 0 ? 0 : 2 ** (FIRST_ANCESTRY_BIT + ancestry);
  return Object.values(traits).reduce((flags, [bit, holds]) => (holds ? flags + 2 ** bit : flags), start);
}
