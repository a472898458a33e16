import type { PyDict } from "../dict.ts";
import { type Keywords, NO_KEYWORDS, type PyObject, type Value } from "../object.ts";
import { MethodLike, PyMethod } from "../special.ts";
import { nativeType } from "../type.ts";
import { type PyCell, type PyTuple, strValue } from "../values.ts";
import { bindArguments } from "./bind.ts";
import type { PyCode } from "./code.ts";

const NO_DEFAULTS: readonly Value[] = [];
export const NO_CELLS: readonly PyCell[] = [];

export const functionRules = {
  /** What `Class.name` gives for a function. */
  readFromClass: (target: PyFunction, _owner: Value): Value => target,
};

/** What the runtime needs of a frame object. */
export interface CallFrame extends PyObject {
  /** What `locals()` gives in it. */
  snapshot(): Value | undefined;
}

/** A function written in Python. The body of a module or a class runs as one too. Make one with `newFunction`. */
export class PyFunction extends MethodLike {
  /** The default of each positional parameter, by its position. Compiled code reads this. */
  defaultAt: readonly (Value | undefined)[] = NO_DEFAULTS;
  defaults: PyTuple | undefined = undefined;
  keywordDefaults: PyDict | undefined = undefined;
  /** Attributes that differ from what the code says, under their Python names: `__name__`, `__annotations__`. */
  overrides: Record<string, Value | undefined> | undefined = undefined;
  /** The mapping in which the body of a module or class keeps its names. */
  declare namespace: Value | undefined;
  /** Set on the copy that stands for one call of observed code: see `observation/frame.ts`. */
  declare readonly original: PyFunction | undefined;
  declare readonly frame: CallFrame | undefined;

  constructor(
    public code: PyCode,
    readonly globals: PyDict,
    /** One cell for each of the code's `freeNames`. */
    readonly closure: readonly PyCell[],
    /** `__module__`: the `__name__` in the globals at the time when the function was made. */
    public module: Value | undefined,
  ) {
    super();
  }

  get qualifiedName(): string {
    return strValue(this.overrides?.__qualname__ ?? 0) ?? this.code.unit.qualifiedName;
  }

  override get(instance: Value | undefined, owner: Value): Value {
    return instance === undefined ? functionRules.readFromClass(this, owner) : new PyMethod(this, instance);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    return this.code.link(this.globals).body.apply(this, bindArguments(this, args, keywords));
  }

  /** The default of a positional or keyword-only parameter, by its place among the code's variables. */
  defaultOf(place: number): Value | undefined {
    const { positionalCount, variableNames } = this.code.unit;
    return place < positionalCount ? this.defaultAt[place] : this.keywordDefaults?.get(variableNames[place]);
  }

  setDefaults(defaults: PyTuple | undefined): void {
    this.defaults = defaults;
    const items = defaults?.items ?? NO_DEFAULTS;
    const { positionalCount } = this.code.unit;
    const defaultAt: (Value | undefined)[] = [];
    for (let index = items.length - positionalCount; index < items.length; index++) {
      defaultAt.push(index < 0 ? undefined : items[index]);
    }
    this.defaultAt = defaultAt;
  }

  /** Assigns `__code__`. */
  setCode(code: PyCode): void {
    this.code = code;
    this.setDefaults(this.defaults);
    defineCall(this);
  }
}
export const FunctionType = nativeType("function", PyFunction, {
  isFinal: true,
  hasDict: true,
  hasWeakReferences: true,
  doc: "A function made by def or lambda.",
});

function defineCall(target: PyFunction): unknown {
  const { call } = target.code.link(target.globals);
  Object.defineProperty(target, "call", { value: call, writable: true, enumerable: true, configurable: true });
  return call;
}

/**
 * A function whose code has not been compiled yet. A getter compiles it, rather than a stub that replaces itself,
 * so that a call site only ever sees the real target and V8 can inline that.
 */
class UnlinkedFunction extends PyFunction {}
Object.defineProperty(UnlinkedFunction.prototype, "call", {
  get(this: PyFunction): unknown {
    return defineCall(this);
  },
});

export function newFunction(
  code: PyCode,
  globals: PyDict,
  closure: readonly PyCell[],
  module: Value | undefined = globals.get("__name__"),
): PyFunction {
  const { linked } = code;
  if (linked?.globals !== globals) return new UnlinkedFunction(code, globals, closure, module);
  const made = new PyFunction(code, globals, closure, module);
  made.call = linked.call;
  return made;
}

/** Runs the code of a module, a class or an `eval` with its names in `namespace`. */
export function runCode(code: PyCode, globals: PyDict, namespace: Value, closure = NO_CELLS): Value {
  const frame = new PyFunction(code, globals, closure, globals.get("__name__"));
  const { kind } = code.unit;
  if (kind === "module" || kind === "class") frame.namespace = namespace;
  return frame.callWith([], NO_KEYWORDS);
}
