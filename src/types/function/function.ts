import { PyCode } from "../../runtime/calls/code.ts";
import { FunctionType, newFunction, type PyFunction } from "../../runtime/calls/function.ts";
import { str } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../runtime/hash.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { builtinsOf } from "../../runtime/namespaces.ts";
import type { Value } from "../../runtime/object.ts";
import { EMPTY_TUPLE, None, PyCell, PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { descriptorGetter } from "../descriptors/protocol.ts";
import { readOnly, wrongArgument } from "../object/arguments.ts";
import { nativeDict } from "../object/instance-dict.ts";
import { forwardedCall } from "./callable.ts";

function override(target: PyFunction, name: string, value: Value | undefined): void {
  target.overrides ??= {};
  target.overrides[name] = value;
}

const nameOf = (target: PyFunction): Value => target.overrides?.__name__ ?? target.code.unit.name;
const docOf = (target: PyFunction): Value => target.overrides?.__doc__ ?? target.code.unit.doc ?? None;

function nameMember(attribute: string, get: (target: PyFunction) => Value): Member<PyFunction> {
  return {
    get,
    set(target, value) {
      if (strValue(value ?? None) === undefined) throw typeError(`${attribute} must be set to a string object`);
      override(target, attribute, value);
    },
  };
}

function optionalDict(attribute: string, value: Value = None): PyDict | undefined {
  if (value instanceof PyDict) return value;
  if (value !== None) throw typeError(`${attribute} must be set to a dict object`);
  return undefined;
}

function assignCode(target: PyFunction, code: Value | undefined): void {
  if (!(code instanceof PyCode)) throw typeError("__code__ must be set to a code object");
  const [held, wanted] = [target.closure.length, code.unit.freeNames.length];
  if (held !== wanted) {
    throw valueError(`${str(nameOf(target))}() requires a code object with ${held} free vars, not ${wanted}`);
  }
  if (code.unit.kind !== target.code.unit.kind) {
    interpreter.services.warn(
      DeprecationWarningType,
      "Assigning a code object of non-matching type is deprecated (e.g., from a generator to a plain function)",
    );
  }
  const described = { __name__: nameOf(target), __qualname__: target.qualifiedName, __doc__: docOf(target) };
  target.overrides = { ...target.overrides, ...described };
  target.setCode(code);
}

function checkedClosure(code: PyCode, closure: Value): PyCell[] {
  const { name, freeNames } = code.unit;
  if (!(closure instanceof PyTuple)) {
    if (closure !== None) throw typeError("arg 5 (closure) must be None or tuple");
    if (freeNames.length > 0) throw typeError("arg 5 (closure) must be tuple");
    return [];
  }
  const { items } = closure;
  if (items.length !== freeNames.length) {
    throw valueError(`${name} requires closure of length ${freeNames.length}, not ${items.length}`);
  }
  return items.map((cell) => {
    if (!(cell instanceof PyCell)) throw typeError(`arg 5 (closure) expected cell, found ${typeName(cell)}`);
    return cell;
  });
}

export const functionMethods = methods(FunctionType, () => ({
  __new__: {
    signature: "code, globals, name=None, argdefs=None, closure=None, kwdefaults=None",
    create(_cls, code, globals, name, defaults, closure, keywordDefaults) {
      if (!(code instanceof PyCode)) throw wrongArgument("function() argument 'code'", "code", code);
      if (!(globals instanceof PyDict)) throw wrongArgument("function() argument 'globals'", "dict", globals);
      if (name !== None && strValue(name) === undefined) throw typeError("arg 3 (name) must be None or string");
      if (defaults !== None && !(defaults instanceof PyTuple))
        throw typeError("arg 4 (defaults) must be None or tuple");
      const made = newFunction(code, globals, checkedClosure(code, closure));
      if (keywordDefaults instanceof PyDict) made.keywordDefaults = keywordDefaults;
      else if (keywordDefaults !== None) throw typeError("arg 6 (kwdefaults) must be None or dict");
      if (name !== None) override(made, "__name__", name);
      if (defaults instanceof PyTuple) made.setDefaults(defaults);
      return made;
    },
  },
  __repr__: { call: (target) => `<function ${target.qualifiedName} at ${addressOf(target)}>` },
  __call__: forwardedCall,
  __get__: descriptorGetter((target, instance, owner) => target.get(instance, owner)),
  __closure__: readOnly(({ closure }) => (closure.length === 0 ? None : new PyTuple(closure))),
  __doc__: { isMember: true, get: docOf, set: (target, doc) => override(target, "__doc__", doc ?? None) },
  __globals__: readOnly((target) => target.globals),
  __module__: {
    isMember: true,
    get: (target) => target.module ?? None,
    set(target, module) {
      target.module = module;
    },
  },
  __builtins__: readOnly(({ globals }) => builtinsOf(globals)),
  __code__: { get: (target) => target.code, set: assignCode },
  __defaults__: {
    get: (target) => target.defaults ?? None,
    set(target, defaults = None) {
      if (defaults !== None && !(defaults instanceof PyTuple))
        throw typeError("__defaults__ must be set to a tuple object");
      target.setDefaults(defaults instanceof PyTuple ? defaults : undefined);
    },
  },
  __kwdefaults__: {
    get: (target) => target.keywordDefaults ?? None,
    set(target, defaults) {
      target.keywordDefaults = optionalDict("__kwdefaults__", defaults);
    },
  },
  __annotations__: {
    get(target) {
      const annotations = target.overrides?.__annotations__ ?? new PyDict();
      override(target, "__annotations__", annotations);
      return annotations;
    },
    set: (target, value) => override(target, "__annotations__", optionalDict("__annotations__", value)),
  },
  __dict__: nativeDict,
  __name__: nameMember("__name__", nameOf),
  __qualname__: nameMember("__qualname__", (target) => target.overrides?.__qualname__ ?? target.qualifiedName),
  __type_params__: {
    get: (target) => target.overrides?.__type_params__ ?? EMPTY_TUPLE,
    set(target, parameters) {
      if (!(parameters instanceof PyTuple)) throw typeError("__type_params__ must be set to a tuple");
      override(target, "__type_params__", parameters);
    },
  },
}));
