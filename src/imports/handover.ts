/**
 * Plain imports are native, so that start-up need not load importlib. Once a program imports it, or asks for more than
 * the native finders can do, importlib takes over for good: see `lib/python3/_import_handover.py`.
 */
import { callMethod, getAttribute } from "../runtime/attributes/get.ts";
import { callUnpacked } from "../runtime/calls/forward.ts";
import { builtinFunction } from "../runtime/define/builtin-function.ts";
import type { Member } from "../runtime/define/methods.ts";
import type { PyDict } from "../runtime/dict.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import type { PyException, PyTraceback } from "../runtime/exceptions/exception.ts";
import { ImportErrorType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";
import type { PyTuple } from "../runtime/values.ts";

/** `bootstrap` is `_frozen_importlib`, once that has taken over. */
export const importlib: { bootstrap?: Value; isLoading: boolean } = { isLoading: false };

/** Gives the module `_import_handover`. */
export function handOver(): Value {
  importlib.isLoading = true;
  try {
    interpreter.services.importModule("_frozen_importlib");
    return interpreter.services.importModule("_import_handover");
  } finally {
    importlib.isLoading = false;
  }
}

function callCounterpart(native: Value, name: string, args: readonly Value[], keywords?: PyDict): Value {
  const counterpart = callMethod(handOver(), "converted", native);
  return callUnpacked(getAttribute(counterpart, name), args, keywords);
}

/** Methods that a native loader or finder leaves to its counterpart. `owner` is given for those of a class. */
export function leftToImportlib(names: readonly string[], owner?: Value): Record<string, Member<Value>> {
  const description = { signature: "*args, **kwargs", doc: "See importlib.machinery." };
  const member = (name: string): Member<Value> =>
    owner === undefined
      ? {
          ...description,
          call: (self, args: PyTuple, kwargs: PyDict) => callCounterpart(self, name, args.items, kwargs),
        }
      : {
          ...description,
          staticCall: (args: PyTuple, kwargs: PyDict) => callCounterpart(owner, name, args.items, kwargs),
        };
  return Object.fromEntries(names.map((name) => [name, member(name)]));
}

/** The only entry of `sys.path_hooks` until the handover. */
export const nativePathHook = builtinFunction("path_hook_for_FileFinder", {
  signature: "path",
  doc: "The finder for a folder.",
  call: (path) => callMethod(handOver(), "folder_hook", path),
});

export function isImportlibFile(filename: string): boolean {
  return filename.includes("importlib") && filename.includes("_bootstrap");
}

/** Drops each run of importlib's own frames that only leads to a module's code, and every run for an `ImportError`. */
function trimTraceback(error: PyException): void {
  const dropsAll = error.type.isSubtypeOf(ImportErrorType);
  const kept: PyTraceback[] = [];
  for (let entry = error.traceback, runStart = 0; entry !== undefined; entry = entry.inner) {
    const { code } = entry.owner;
    kept.push(entry);
    if (!isImportlibFile(code.filename)) runStart = kept.length;
    else if (dropsAll || code.unit.name === "_call_with_frames_removed") kept.length = runStart;
  }
  for (const [index, entry] of kept.entries()) entry.inner = kept[index + 1];
  error.traceback = kept[0];
}

export function callImportlib(bootstrap: Value, name: string, ...args: Value[]): Value {
  const depth = currentDepth();
  try {
    return callMethod(bootstrap, name, ...args);
  } catch (thrown) {
    const error = caught(thrown, depth);
    trimTraceback(error);
    throw error;
  }
}
