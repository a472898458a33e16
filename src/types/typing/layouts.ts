import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None } from "../../runtime/values.ts";

class PyNoDefault extends PyObject {}
export const NoDefaultType = nativeType("NoDefaultType", PyNoDefault, { isFinal: true, doc: "The type of NoDefault." });
export const NoDefault: PyObject = new PyNoDefault();

/** The parts of a parameter that a `[T: bound = default]` clause evaluates late are functions. */
export class TypeParameter extends PyObject {
  bound = (): Value => None;
  constraints = (): Value => EMPTY_TUPLE;
  fallback: (() => Value) | undefined = undefined;
  isCovariant = false;
  isContravariant = false;
  infersVariance = false;

  constructor(readonly name: string) {
    super();
  }
}

const PARAMETER = { module: "typing", isFinal: true, hasDict: true, hasWeakReferences: true };

export class PyTypeVar extends TypeParameter {}
export const TypeVarType = nativeType("TypeVar", PyTypeVar, {
  ...PARAMETER,
  doc: "A variable that stands for a type.",
});

export class PyParamSpec extends TypeParameter {}
export const ParamSpecType = nativeType("ParamSpec", PyParamSpec, {
  ...PARAMETER,
  doc: "A variable that stands for the parameters of a callable.\n\n>>> ParamSpec('P')\n~P",
});

export class PyTypeVarTuple extends TypeParameter {}
export const TypeVarTupleType = nativeType("TypeVarTuple", PyTypeVarTuple, {
  ...PARAMETER,
  doc: "A variable that stands for any number of types.",
});

export class ParamSpecPart extends PyObject {
  constructor(readonly origin: Value) {
    super();
  }
}

const PART = { module: "typing", isFinal: true, hasWeakReferences: true };

export class PyParamSpecArgs extends ParamSpecPart {}
export const ParamSpecArgsType = nativeType("ParamSpecArgs", PyParamSpecArgs, {
  ...PART,
  doc: "The positional parameters of a ParamSpec.\n\n>>> ParamSpec('P').args\nP.args",
});

export class PyParamSpecKwargs extends ParamSpecPart {}
export const ParamSpecKwargsType = nativeType("ParamSpecKwargs", PyParamSpecKwargs, {
  ...PART,
  doc: "The keyword parameters of a ParamSpec.\n\n>>> ParamSpec('P').kwargs\nP.kwargs",
});

export const GenericType = nativeType("Generic", PyObject, {
  module: "typing",
  doc: "The base of classes that take type parameters.",
});
