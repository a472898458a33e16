/** What a `class` statement does. */

import { findAttribute } from "../runtime/attributes/get.ts";
import { callUnpacked } from "../runtime/calls/forward.ts";
import { PyFunction, runCode } from "../runtime/calls/function.ts";
import { repr } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { PyDict } from "../runtime/dict.ts";
import { runtimeError, typeError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { setItem } from "../runtime/operators/items.ts";
import { callee } from "../runtime/special.ts";
import { PyType, TypeType } from "../runtime/type.ts";
import { PyCell, PyTuple, strValue, typeName, typeOf } from "../runtime/values.ts";
import { mostDerivedMetaclass } from "../types/type/create.ts";
import { warnOfFinalizer } from "./finalizers.ts";

/** Lets each base that is not a class name its replacements. Gives the same tuple if none does. */
function resolveBases(written: PyTuple): PyTuple {
  let hasChanged = false;
  const bases = written.items.flatMap((base) => {
    const hook = base instanceof PyType ? undefined : findAttribute(base, "__mro_entries__");
    if (hook === undefined) return [base];
    const entries = callee(hook).call(written);
    if (!(entries instanceof PyTuple)) throw typeError("__mro_entries__ must return a tuple");
    hasChanged = true;
    return entries.items;
  });
  return hasChanged ? new PyTuple(bases) : written;
}

function chooseMetaclass(explicit: Value | undefined, bases: readonly Value[]): Value {
  const metaclass = explicit ?? (bases.length === 0 ? TypeType : typeOf(bases[0]));
  return metaclass instanceof PyType ? mostDerivedMetaclass(metaclass, bases) : metaclass;
}

function prepareNamespace(metaclass: Value, name: Value, bases: PyTuple, keywords: PyDict): Value {
  const prepare = metaclass === TypeType ? undefined : findAttribute(metaclass, "__prepare__");
  if (prepare === undefined) return new PyDict();
  const namespace = callUnpacked(prepare, [name, bases], keywords);
  if (typeOf(namespace).lookup("__getitem__") !== undefined) return namespace;
  const owner = metaclass instanceof PyType ? metaclass.displayName : "<metaclass>";
  throw typeError(`${owner}.__prepare__() must return a mapping, not ${typeName(namespace)}`);
}

function checkClassCell(cell: PyCell, name: Value, cls: PyType): void {
  if (cell.value === cls) return;
  const definition = `defining ${repr(name)} as ${repr(cls)}`;
  if (cell.value !== undefined) throw typeError(`__class__ set to ${repr(cell.value)} ${definition}`);
  throw runtimeError(`__class__ not set ${definition}. Was __classcell__ propagated to type.__new__?`);
}

function buildClass(body: Value, name: Value, written: PyTuple, keywords: PyDict): Value {
  if (!(body instanceof PyFunction)) throw typeError("__build_class__: func must be a function");
  if (strValue(name) === undefined) throw typeError("__build_class__: name is not a string");
  const bases = resolveBases(written);
  const metaclass = chooseMetaclass(keywords.delete("metaclass"), bases.items);
  const namespace = prepareNamespace(metaclass, name, bases, keywords);
  const cell = runCode(body.code, body.globals, namespace, body.closure);
  if (bases !== written) setItem(namespace, "__orig_bases__", written);
  const cls = callUnpacked(metaclass, [name, bases, namespace], keywords);
  if (cls instanceof PyType && cell instanceof PyCell) checkClassCell(cell, name, cls);
  if (cls instanceof PyType && cls.attributes.has("__del__"))
    warnOfFinalizer(body.code, cls.name, body.code.unit.firstLine);
  return cls;
}

export const classFunctions = functions({
  __build_class__: {
    signature: "func, name, /, *bases, **kwds",
    doc: "Makes a class as a class statement does, given its body as a function.",
    arityError: () => "__build_class__: not enough arguments",
    call: buildClass,
  },
});
