import { handOver } from "../../imports/handover.ts";
import { findAttribute } from "../../runtime/attributes/get.ts";
import { toSize } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType, UserWarningType, WarningType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { EMPTY_TUPLE, None, PyTuple, strValue, typeName, typeOf } from "../../runtime/values.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { isInstance, isSubclass } from "../../types/type/instance-checks.ts";
import { callImported } from "../imported.ts";
import { callerOrigin, checkedRegistry, issueWarning } from "./issue.ts";
import { settings } from "./settings.ts";

function categoryOf(message: Value, given: Value): Value {
  const category = isInstance(message, WarningType) ? typeOf(message) : given === None ? UserWarningType : given;
  if (attempt(() => isSubclass(category, WarningType), ExceptionType)) return category;
  throw typeError(`category must be a Warning subclass, not '${typeName(category)}'`);
}

function checkedPrefixes(prefixes: Value): string[] {
  if (!(prefixes instanceof PyTuple)) throw wrongArgument("warn() argument 'skip_file_prefixes'", "tuple", prefixes);
  return prefixes.items.map((prefix) => {
    const text = strValue(prefix);
    if (text === undefined) throw typeError(`Found non-str '${typeName(prefix)}' in skip_file_prefixes.`);
    return text;
  });
}

/** CPython looks for the module's source here, and so complains of a bad `__loader__` or `__spec__`. */
function checkLoader(globals: PyDict): void {
  handOver();
  const loader = callImported("_frozen_importlib_external", "_bless_my_loader", globals);
  const name = globals.get("__name__");
  const getSource = findAttribute(loader, "get_source");
  if (name !== undefined && getSource !== undefined) callee(getSource).call(name);
}

export const warningsModule: NativeModule = {
  name: "_warnings",
  doc: "The core of the warnings module.",
  functions: functions({
    warn: {
      signature: "message, category=None, stacklevel=1, source=None, *, skip_file_prefixes=?",
      doc: "Issues a warning, which the filters may show, ignore or raise.",
      call(message, given, level, source, skipped: Value = EMPTY_TUPLE) {
        const prefixes = checkedPrefixes(skipped);
        const levelsUp = Math.max(toSize(level) - 1, prefixes.length > 0 ? 1 : 0);
        const category = categoryOf(message, given);
        const origin = callerOrigin(levelsUp, (filename) => prefixes.some((prefix) => filename.startsWith(prefix)));
        issueWarning(message, category, origin, source);
        return None;
      },
    },
    warn_explicit: {
      signature: "message, category, filename, lineno, module=?, registry=None, module_globals=None, source=None",
      doc: "Issues a warning that is blamed on a given place.",
      call(message, category, file, line, module: Value | undefined, registry, globals, source) {
        const filename = textArgument(file, "warn_explicit() argument 'filename'");
        if (globals !== None && !(globals instanceof PyDict)) {
          throw typeError(`module_globals must be a dict, not '${typeName(globals)}'`);
        }
        if (globals instanceof PyDict) checkLoader(globals);
        const origin = { filename, line: toSize(line), module, registry: checkedRegistry(registry) };
        issueWarning(message, category, origin, source);
        return None;
      },
    },
    _filters_mutated: {
      signature: "",
      doc: "Notes that the filters have changed.",
      call() {
        settings.version++;
        return None;
      },
    },
  }),
  values: () => ({
    filters: settings.filters,
    _onceregistry: settings.onceRegistry,
    _defaultaction: settings.defaultAction,
  }),
};
