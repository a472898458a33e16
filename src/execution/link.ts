/** Turns a unit's JavaScript into functions that are tied to one dict of globals. */
import type { LinkedCode, PyCode } from "../runtime/calls/code.ts";
import { newFunction, type PyFunction } from "../runtime/calls/function.ts";
import { PyDict } from "../runtime/dict.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { builtinsOf } from "../runtime/namespaces.ts";
import type { Value } from "../runtime/object.ts";
import { PyCell } from "../runtime/values.ts";
import { originalBuiltin, rememberBuiltins } from "./builtins.ts";
import { support } from "./support.ts";

/** What a unit's JavaScript knows as `link`. */
class Link {
  private readonly moduleName: PyCell;

  constructor(
    private readonly code: PyCode,
    readonly globals: PyDict,
  ) {
    this.moduleName = globals.cell("__name__");
  }

  builtinCell(name: string): PyCell {
    const builtins = builtinsOf(this.globals);
    return builtins instanceof PyDict ? builtins.cell(name) : new PyCell(undefined);
  }

  original(name: string): Value | undefined {
    return originalBuiltin(name);
  }

  makeFunction(child: number, closure: readonly PyCell[]): PyFunction {
    return newFunction(this.code.children[child], this.globals, closure, this.moduleName.value);
  }
}

export function link(code: PyCode, globals: PyDict): LinkedCode {
  // The first linking comes before any Python code has run, so no builtin can have been replaced yet.
  rememberBuiltins(interpreter.services.builtins);
  const { javascript } = code.compiled;
  const instantiate = typeof javascript === "string" ? new Function("runtime", "link", javascript) : javascript;
  return instantiate(support, new Link(code, globals));
}
