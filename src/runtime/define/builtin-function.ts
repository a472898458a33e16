import { type Keywords, NO_KEYWORDS, PyObject, type Value } from "../object.ts";
import { nativeType } from "../type.ts";
import { None } from "../values.ts";
import { type Argument, Builtin, type Description } from "./builtin.ts";

/** Declared as a method, so that a body may narrow its parameters: `PyTuple` for `*args`, `PyDict` for `**kwargs`. */
interface Bodies {
  function(...args: Argument[]): Value;
}
export type FunctionBody = Bodies["function"];

export interface FunctionDefinition extends Description {
  readonly signature: string;
  readonly doc: string;
  call(...args: Value[]): Value;
  /** Tried first on a positional call, where binding is slow. It gives undefined to leave the call to `call`. */
  shortcut?(...args: Argument[]): Value | undefined;
}

/** What Python calls `builtin_function_or_method`: a function, or a method that is bound to `self`. */
export class BuiltinCallable extends PyObject {
  /** The class of a static method, whose `__self__` is None. */
  declare readonly staticOwner: Value | undefined;

  constructor(
    readonly builtin: Builtin,
    /** `__self__`: the module, class or instance. */
    public self: Value,
  ) {
    super();
  }
}

export class BuiltinFunction extends BuiltinCallable {
  constructor(
    builtin: Builtin,
    readonly body: FunctionBody,
    readonly module: string | undefined = undefined,
    self: Value = None,
  ) {
    super(builtin, self);
    const { fallbacks } = builtin;
    if (fallbacks !== undefined) this.call = directCall(this, fallbacks);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    return this.body(...this.builtin.bind(args, keywords, 0));
  }
}
export const BuiltinFunctionType = nativeType("builtin_function_or_method", BuiltinCallable, {
  isFinal: true,
  hasWeakReferences: true,
});

/** The general path, for a quick one to fall back on. V8 makes no array of `...args` that are only ever spread. */
export function fullCallOf(target: PyObject): (...args: Value[]) => Value {
  return (...args) => target.callWith(args, NO_KEYWORDS);
}

function directCall(target: BuiltinFunction, fallbacks: readonly Argument[]): (...args: Value[]) => Value {
  const { body } = target;
  const { requiredCount, positional } = target.builtin.signature;
  const inFull = fullCallOf(target);
  if (requiredCount === fallbacks.length) {
    return (...args) => (args.length === requiredCount ? body(...args) : inFull(...args));
  }
  const most = positional.length;
  const [first, second, third, fourth] = fallbacks;
  const withDefaults = (a = first, b = second, c = third, d = fourth): Value => body(a, b, c, d);
  return (...args) => (args.length >= requiredCount && args.length <= most ? withDefaults(...args) : inFull(...args));
}

export function builtinFunction(name: string, definition: FunctionDefinition, module = "builtins"): BuiltinFunction {
  const qualifiedName = module === "builtins" ? name : `${module}.${name}`;
  const made = new BuiltinFunction(new Builtin(name, qualifiedName, definition), definition.call, module);
  const { shortcut } = definition;
  if (shortcut === undefined) return made;
  const inFull = fullCallOf(made);
  made.call = (...args) => shortcut(...args) ?? inFull(...args);
  return made;
}

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

/** Declares functions by name, for a module to include. */
export function functions<Name extends string>(
  table: Record<Name, FunctionDefinition>,
): Record<Name, FunctionDefinition> {
  return table;
}
