/** `TypeVar`, `ParamSpec` and `TypeVarTuple`. */
import { getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { isTrue, repr } from "../../runtime/conversions.ts";
import { comparisons, type Member, type Members, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { isEqual } from "../../runtime/operators/compare.ts";
import { None, NoneType, NotImplemented, PyTuple, tupleOf } from "../../runtime/values.ts";
import { equalityOnly, readOnly, reducedToName } from "../object/arguments.ts";
import { singleton } from "../object/singletons.ts";
import { textArgument } from "../str/arguments.ts";
import {
  NoDefault,
  NoDefaultType,
  ParamSpecArgsType,
  ParamSpecKwargsType,
  ParamSpecPart,
  ParamSpecType,
  PyParamSpec,
  PyParamSpecArgs,
  PyParamSpecKwargs,
  PyTypeVar,
  PyTypeVarTuple,
  type TypeParameter,
  TypeVarTupleType,
  TypeVarType,
} from "./layouts.ts";
import { callingModule, callTyping, unpacked } from "./library.ts";

function declare(parameter: TypeParameter, fallback: Value = NoDefault): TypeParameter {
  if (fallback !== NoDefault) parameter.fallback = () => fallback;
  setAttribute(parameter, "__module__", callingModule());
  return parameter;
}

function constrain(parameter: TypeParameter, bound: Value, variances: readonly Value[]): void {
  [parameter.isCovariant, parameter.isContravariant, parameter.infersVariance] = variances.map(isTrue);
  if (parameter.isCovariant && parameter.isContravariant) throw valueError("Bivariant types are not supported.");
  if (parameter.infersVariance && (parameter.isCovariant || parameter.isContravariant)) {
    throw valueError("Variance cannot be specified with infer_variance.");
  }
  const checked =
    bound === None || bound === NoneType ? bound : callTyping("_type_check", bound, "Bound must be a type.");
  parameter.bound = () => checked;
}

function notABase(message: string): Member<unknown> {
  return {
    signature: "bases, /",
    doc: "Raises TypeError, since this cannot be the base of a class.",
    call() {
      throw typeError(message);
    },
  };
}

function substitution(call: (parameter: TypeParameter, argument: Value) => Value): Member<TypeParameter> {
  return { signature: "arg, /", doc: "Checks the argument that replaces this parameter.", call };
}

function preparation(call: (parameter: TypeParameter, alias: Value, args: Value) => Value): Member<TypeParameter> {
  return {
    signature: "alias, args, /",
    doc: "Arranges the arguments of an alias so that this parameter has one.",
    call,
  };
}

function parameterMembers(kind: string): Members<TypeParameter> {
  return {
    __reduce__: reducedToName(({ name }) => name),
    has_default: { doc: "Whether the parameter has a default.", call: ({ fallback }) => fallback !== undefined },
    __mro_entries__: notABase(`Cannot subclass an instance of ${kind}`),
    __name__: readOnly(({ name }) => name),
    __default__: { get: ({ fallback }) => fallback?.() ?? NoDefault },
    __module__: { value: "typing" },
  };
}

function varianceMembers(): Members<TypeParameter> {
  return {
    __repr__: {
      call: ({ name, infersVariance, isCovariant, isContravariant }) =>
        `${infersVariance ? "" : isCovariant ? "+" : isContravariant ? "-" : "~"}${name}`,
    },
    __or__: { call: (parameter, other) => callTyping("_make_union", parameter, other) },
    __ror__: { call: (parameter, other) => callTyping("_make_union", other, parameter) },
    __covariant__: readOnly(({ isCovariant }) => isCovariant),
    __contravariant__: readOnly(({ isContravariant }) => isContravariant),
    __infer_variance__: readOnly(({ infersVariance }) => infersVariance),
    __bound__: { get: ({ bound }) => bound() },
  };
}

function supplyDefault(parameter: TypeParameter, alias: Value, args: Value): Value {
  const place = collect(getAttribute(alias, "__parameters__")).indexOf(parameter);
  if (place < 0) throw valueError("sequence.index(x): x not in sequence");
  const given = collect(args);
  if (place < given.length) return args;
  if (place === given.length && parameter.fallback !== undefined) return tupleOf([...given, parameter.fallback()]);
  throw typeError(`Too few arguments for ${repr(alias)}; actual ${given.length}, expected at least ${place + 1}`);
}

function partMembers(Part: new (origin: Value) => ParamSpecPart, part: string, kind: string): Members<ParamSpecPart> {
  return {
    __new__: { signature: "origin", create: (_cls, origin) => new Part(origin) },
    __repr__: { call: ({ origin }) => `${origin instanceof PyParamSpec ? origin.name : repr(origin)}.${part}` },
    ...comparisons<ParamSpecPart>((operator, { type, origin }, other) =>
      other instanceof ParamSpecPart && other.type === type
        ? equalityOnly(operator, () => isEqual(origin, other.origin))
        : NotImplemented,
    ),
    __mro_entries__: notABase(`Cannot subclass an instance of ${kind}`),
    __origin__: readOnly(({ origin }) => origin),
    __hash__: { value: None },
    __module__: { value: "typing" },
  };
}

const OPTIONS = "bound=None, default=?, covariant=False, contravariant=False, infer_variance=False";

export const typeParameterTables = [
  methods(NoDefaultType, () => ({
    ...singleton(NoDefault, "NoDefaultType", "typing.NoDefault"),
    __reduce__: reducedToName(() => "NoDefault"),
  })),
  methods(TypeVarType, () => ({
    __new__: {
      signature: `name, *constraints, ${OPTIONS}`,
      create(_cls, name, constraints: PyTuple, bound: Value, fallback: Value | undefined, ...variances: Value[]) {
        const variable = new PyTypeVar(textArgument(name, "typevar() argument 'name'"));
        constrain(variable, bound, variances);
        const { length } = constraints.items;
        if (length === 1) throw typeError("A single constraint is not allowed");
        if (length > 0 && bound !== None) throw typeError("Constraints cannot be combined with bound=...");
        variable.constraints = () => constraints;
        return declare(variable, fallback);
      },
    },
    ...parameterMembers("TypeVar"),
    ...varianceMembers(),
    __typing_subst__: substitution((variable, argument) => callTyping("_typevar_subst", variable, argument)),
    __typing_prepare_subst__: preparation(supplyDefault),
    __constraints__: { get: ({ constraints }) => constraints() },
  })),
  methods(ParamSpecType, () => ({
    __new__: {
      signature: `name, *, ${OPTIONS}`,
      create(_cls, name, bound: Value, fallback: Value | undefined, ...variances: Value[]) {
        const spec = new PyParamSpec(textArgument(name, "paramspec() argument 'name'"));
        constrain(spec, bound === None ? NoneType : bound, variances);
        return declare(spec, fallback);
      },
    },
    ...parameterMembers("ParamSpec"),
    ...varianceMembers(),
    __typing_subst__: substitution((spec, argument) => callTyping("_paramspec_subst", spec, argument)),
    __typing_prepare_subst__: preparation((...args) => callTyping("_paramspec_prepare_subst", ...args)),
    args: { doc: "The annotation for *args.", get: (spec) => new PyParamSpecArgs(spec) },
    kwargs: { doc: "The annotation for **kwargs.", get: (spec) => new PyParamSpecKwargs(spec) },
  })),
  methods(TypeVarTupleType, () => ({
    __new__: {
      signature: "name, *, default=?",
      create: (_cls, name, fallback?: Value) =>
        declare(new PyTypeVarTuple(textArgument(name, "typevartuple() argument 'name'")), fallback),
    },
    ...parameterMembers("TypeVarTuple"),
    __repr__: { call: ({ name }) => name },
    __iter__: { call: (variadic) => iterate(new PyTuple([unpacked(variadic)])) },
    __typing_subst__: substitution(() => {
      throw typeError("Substitution of bare TypeVarTuple is not supported");
    }),
    __typing_prepare_subst__: preparation((...args) => callTyping("_typevartuple_prepare_subst", ...args)),
  })),
  methods(ParamSpecArgsType, () => partMembers(PyParamSpecArgs, "args", "ParamSpecArgs")),
  methods(ParamSpecKwargsType, () => partMembers(PyParamSpecKwargs, "kwargs", "ParamSpecKwargs")),
];
