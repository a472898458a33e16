/** The objects that type expressions evaluate to. They refer to each other, so their tables are in other files. */
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyTuple } from "../../runtime/values.ts";

export class PyGenericAlias extends PyObject {
  readonly args: PyTuple;
  /** The type variables among the arguments, found when first asked for. */
  parameters: PyTuple | undefined = undefined;

  constructor(
    readonly origin: Value,
    args: Value,
    readonly isUnpacked = false,
  ) {
    super();
    this.args = args instanceof PyTuple ? args : new PyTuple([args]);
  }
}
export const GenericAliasType = nativeType("GenericAlias", PyGenericAlias, {
  module: "types",
  hasWeakReferences: true,
  doc: "A class together with type arguments, such as list[int].",
});

export class PyUnion extends PyObject {
  declare readonly isUnion: true;
  parameters: PyTuple | undefined = undefined;
  constructor(readonly args: PyTuple) {
    super();
  }
}
export const UnionType = nativeType("UnionType", PyUnion, {
  module: "types",
  isFinal: true,
  doc: "A choice of types, such as int | str.",
});

export class PyTypeAlias extends PyObject {
  constructor(
    readonly name: string,
    readonly typeParameters: PyTuple,
    readonly value: () => Value,
    readonly module: Value,
  ) {
    super();
  }
}
export const TypeAliasType = nativeType("TypeAliasType", PyTypeAlias, {
  module: "typing",
  isFinal: true,
  doc: "What a type statement defines. Its value is computed when first asked for.",
});
