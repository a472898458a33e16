/** "Did you mean" and "Did you forget to import". */
import { dirOf } from "../builtins/introspection.ts";
import { importForStatement } from "../imports/builtin-import.ts";
import { standardModuleNames } from "../imports/standard-names.ts";
import type { PyFunction } from "../runtime/calls/function.ts";
import { str } from "../runtime/conversions.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { AttributeErrorType, ExceptionType, ImportErrorType, NameErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { collect } from "../runtime/iteration.ts";
import type { Value } from "../runtime/object.ts";
import { closestName } from "../runtime/suggestions.ts";
import { ObjectType, type PyType } from "../runtime/type.ts";
import { hasType, None, strValue, typeOf } from "../runtime/values.ts";

/** The earlier of two equally close names wins, so the builtins that could tie are tried in CPython's order. */
const BUILTIN_ORDER = `abs all any ascii bin callable chr compile delattr dir divmod eval exec format getattr globals
hasattr hash hex id input isinstance issubclass iter aiter len locals max min next anext oct ord pow print repr round
setattr sorted sum vars None False True bool bytearray bytes complex dict enumerate filter float frozenset int list map
object range reversed set slice str super tuple type zip open quit exit`;

function builtinNames(): string[] {
  const { builtins } = interpreter.services;
  return [
    ...new Set([...BUILTIN_ORDER.split(/\s/).filter((name) => builtins.has(name)), ...textsAmong(collect(builtins))]),
  ];
}

function innermostFunction(error: PyException): PyFunction | undefined {
  let entry = error.traceback;
  while (entry?.inner !== undefined) entry = entry.inner;
  return entry?.owner;
}

function textsAmong(values: readonly Value[]): string[] {
  return values.flatMap((value) => strValue(value) ?? []);
}

function variablesOf({ code: { unit }, namespace }: PyFunction): string[] {
  if (namespace !== undefined) return textsAmong(collect(namespace));
  return [...unit.variableNames, ...unit.cellNames, ...unit.freeNames];
}

/** A finished frame keeps no variables, so `self` is taken to be any instance of the class that the function is in. */
function mayBeSelf(owner: PyFunction | undefined, type: PyType): boolean {
  if (owner === undefined || !variablesOf(owner).includes("self")) return false;
  return type.mro.some((cls) => cls.isHeap && owner.code.unit.qualifiedName.startsWith(`${cls.qualifiedName}.`));
}

function selfHas(owner: PyFunction, name: string): boolean {
  const types = new Set<PyType>([ObjectType]);
  for (const type of types) {
    if (type.isHeap && (type.storedNames.has(name) || type.lookup(name) !== undefined) && mayBeSelf(owner, type)) {
      return true;
    }
    for (const subclass of type.subclasses) types.add(subclass);
  }
  return false;
}

function suggestVariable(error: PyException, name: string): string | undefined {
  const owner = innermostFunction(error);
  if (owner === undefined) return undefined;
  if (selfHas(owner, name)) return `self.${name}`;
  return closestName(name, [...variablesOf(owner), ...textsAmong(collect(owner.globals)), ...builtinNames()]);
}

function suggestAttribute(object: Value, name: string, isInsider: boolean): string | undefined {
  const showsPrivate = isInsider || name.startsWith("_");
  const candidates = textsAmong(dirOf(object).items).filter((candidate) => showsPrivate || !candidate.startsWith("_"));
  return closestName(name, candidates);
}

function suggest(error: PyException, name: string): string | undefined {
  if (hasType(error, AttributeErrorType)) {
    const object = error.fields?.obj ?? None;
    return suggestAttribute(object, name, mayBeSelf(innermostFunction(error), typeOf(object)));
  }
  if (hasType(error, NameErrorType)) return suggestVariable(error, name);
  return suggestAttribute(importForStatement(str(error.fields?.name ?? None), undefined, None, 0), name, false);
}

function missingName(error: PyException): string | undefined {
  if (hasType(error, ImportErrorType)) return strValue(error.fields?.name_from ?? None);
  const isAboutName = hasType(error, NameErrorType) || hasType(error, AttributeErrorType);
  return isAboutName ? strValue(error.fields?.name ?? None) : undefined;
}

export function suggestionFor(error: PyException): string | undefined {
  const name = missingName(error);
  return name === undefined ? undefined : attempt(() => suggest(error, name), ExceptionType);
}

/** What to append to an exception's message. */
export function hintFor(error: PyException): string {
  const name = missingName(error) ?? "";
  const suggestion = suggestionFor(error);
  const meant = suggestion === undefined ? "" : `. Did you mean: '${suggestion}'?`;
  if (!hasType(error, NameErrorType) || !standardModuleNames().includes(name)) return meant;
  return `${meant}${meant === "" ? ". Did" : " Or did"} you forget to import '${name}'?`;
}
