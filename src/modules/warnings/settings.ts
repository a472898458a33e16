/** The warning filters. They are kept here until a program imports `warnings`, whose attributes then rule. */

import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, toSize } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import * as classes from "../../runtime/exceptions/hierarchy.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList, PyTuple, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { isSubclass } from "../../types/type/instance-checks.ts";

const QUIET_CATEGORIES = [
  classes.DeprecationWarningType,
  classes.PendingDeprecationWarningType,
  classes.ImportWarningType,
  classes.ResourceWarningType,
];

export const settings = {
  filters: new PyList([
    tupleOf(["default", None, classes.DeprecationWarningType, "__main__", 0]),
    ...QUIET_CATEGORIES.map((category) => tupleOf(["ignore", None, category, None, 0])),
  ]),
  defaultAction: "default",
  onceRegistry: new PyDict(),
  /** Counts changes of the filters, after which what was already shown is forgotten. */
  version: 0,
};

export function warningsAttribute(name: string): Value | undefined {
  const module = loadedModules.get("warnings");
  return module === undefined ? undefined : findAttribute(module, name);
}

export function onceRegistry(): PyDict {
  const registry = warningsAttribute("onceregistry") ?? settings.onceRegistry;
  if (registry instanceof PyDict) return registry;
  throw typeError(`_warnings.onceregistry must be a dict, not '${typeName(registry)}'`);
}

function checkedAction(action: Value, subject: string): string {
  const text = strValue(action);
  if (text === undefined) throw typeError(`${subject} must be a string, not '${typeName(action)}'`);
  return text;
}

function matches(pattern: Value, subject: Value): boolean {
  if (pattern === None) return true;
  return typeof pattern === "string" ? pattern === strValue(subject) : isTrue(callMethod(pattern, "match", subject));
}

export interface Verdict {
  readonly action: string;
  /** The filter that chose it, or None. */
  readonly filter: Value;
}

export function judge(category: Value, text: Value, module: Value, line: number): Verdict {
  const filters = warningsAttribute("filters") ?? settings.filters;
  if (!(filters instanceof PyList)) throw valueError("_warnings.filters must be a list");
  settings.filters = filters;
  for (const [index, filter] of filters.items.entries()) {
    if (!(filter instanceof PyTuple) || filter.items.length !== 5) {
      throw valueError(`_warnings.filters item ${index} isn't a 5-tuple`);
    }
    const [named, textPattern, base, modulePattern, onlyLine] = filter.items;
    const action = checkedAction(named, "action");
    const applies = matches(textPattern, text) && matches(modulePattern, module) && isSubclass(category, base);
    if (applies && [0, line].includes(toSize(onlyLine))) return { action, filter };
  }
  const fallback = warningsAttribute("defaultaction") ?? settings.defaultAction;
  return { action: checkedAction(fallback, "_warnings.defaultaction"), filter: None };
}
