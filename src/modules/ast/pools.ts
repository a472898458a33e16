/** `co_consts` and `co_names`. This gathers what `_code_pools.py` needs to work them out. */
import type { UnitSyntax } from "../../compiler/unit.ts";
import { librarySource, pathInLibrary } from "../../imports/library.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import type { PyCode } from "../../runtime/calls/code.ts";
import { str } from "../../runtime/conversions.ts";
import { builtinFunction } from "../../runtime/define/builtin-function.ts";
import { notImplementedError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { None, tupleOf } from "../../runtime/values.ts";
import { newNamespace } from "../../types/namespace/namespace.ts";
import { optimized } from "./optimize.ts";
import { TreeWriter } from "./writer.ts";

/** The same code within a fresh compilation of its module. */
function findTwin(within: PyCode, wanted: PyCode): PyCode | undefined {
  const { qualifiedName, firstLine } = within.unit;
  if (qualifiedName === wanted.unit.qualifiedName && firstLine === wanted.unit.firstLine) return within;
  const earlier = within.children.filter(({ unit }) => unit.firstLine <= wanted.unit.firstLine);
  for (const child of earlier.toReversed()) {
    const twin = findTwin(child, wanted);
    if (twin !== undefined) return twin;
  }
  return undefined;
}

/** The library is compiled ahead of time, and its trees are not kept. */
function syntaxOf(code: PyCode): UnitSyntax {
  const { unit, filename } = code;
  if (unit.syntax !== undefined) return unit.syntax();
  const source = librarySource(pathInLibrary(filename) ?? "");
  const module = source === undefined ? undefined : interpreter.services.compile(source, { filename, mode: "exec" });
  const syntax = module && findTwin(module, code)?.unit.syntax?.();
  if (syntax !== undefined) return syntax;
  throw notImplementedError(`the constants and names of ${unit.qualifiedName} are not available without its source`);
}

function factsOf({ unit, children }: PyCode, { scope, doc, optimize, echoes }: UnitSyntax): Value {
  return newNamespace({
    children: tupleOf(children),
    global_names: tupleOf(unit.globalNames),
    mangle: builtinFunction("mangle", {
      signature: "name, /",
      doc: "A private name as the code stores it.",
      call: (name) => scope.mangle(str(name)),
    }),
    doc: doc ?? None,
    static_attributes: tupleOf(scope.staticAttributes),
    has_namespace: unit.kind === "module" || unit.kind === "class",
    is_lazy_value: scope.kind === "annotation",
    future_annotations: unit.futureAnnotations,
    optimize,
    echoes,
  });
}

export interface Pools {
  readonly constants: Value;
  readonly names: Value;
}

const known = new WeakMap<PyCode, Pools>();

export function poolsOf(code: PyCode): Pools {
  const remembered = known.get(code);
  if (remembered !== undefined) return remembered;
  const syntax = syntaxOf(code);
  const node = optimized(new TreeWriter().write(syntax.node), syntax.optimize === 0);
  const library = interpreter.services.importModule("_code_pools");
  const [constants, names] = collect(callMethod(library, "pools", code, node, factsOf(code, syntax)));
  known.set(code, { constants, names });
  return { constants, names };
}
