import { typeError } from "../exceptions/errors.ts";
import { type Keywords, NO_KEYWORDS, type Value } from "../object.ts";
import { PyType } from "../type.ts";
import { typeName } from "../values.ts";
import type { Argument, Builtin } from "./builtin.ts";
import { BuiltinCallable, BuiltinFunction, fullCallOf } from "./builtin-function.ts";

interface Bodies {
  create(cls: PyType, ...args: Argument[]): Value;
}

/** A built-in type's `__new__`. */
export class Constructor extends BuiltinCallable {
  constructor(
    builtin: Builtin,
    readonly owner: PyType,
    private readonly body: Bodies["create"],
  ) {
    super(builtin, owner);
  }

  /** Mutable containers leave their arguments to `__init__`, and declare that with a body that takes none. */
  private get ignoresArguments(): boolean {
    const { positional, hasVarargs, hasVarkeywords } = this.builtin.signature;
    return positional.length === 0 && hasVarargs && hasVarkeywords && this.body.length <= 1;
  }

  /** A function from the arguments of `cls(...)` to a new instance, for a class that inherits this `__new__`. */
  specialise(cls: PyType): (...args: Value[]) => Value {
    const { body, builtin } = this;
    if (this.ignoresArguments) return () => body(cls);
    const creator = new BuiltinFunction(builtin, (...args) => body(cls, ...args));
    return builtin.fallbacks === undefined ? fullCallOf(creator) : creator.call;
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    if (args.length === keywords.length) throw typeError(`${this.owner.displayName}.__new__(): not enough arguments`);
    const cls = this.checkedClass(args[0]);
    if (this.ignoresArguments) return this.body(cls);
    // Keywords that this constructor does not take are left for the `__init__` of a subclass.
    if (
      keywords.length > 0 &&
      !this.builtin.takesKeywords &&
      cls.lookup("__init__") !== this.owner.lookup("__init__")
    ) {
      return this.body(cls, ...this.builtin.bind(args.slice(0, -keywords.length), NO_KEYWORDS, 1));
    }
    return this.body(cls, ...this.builtin.bind(args, keywords, 1));
  }

  private checkedClass(cls: Value): PyType {
    if (cls === this.owner) return this.owner;
    const name = this.owner.displayName;
    if (!(cls instanceof PyType)) throw typeError(`${name}.__new__(X): X is not a type object (${typeName(cls)})`);
    const call = `${name}.__new__(${cls.displayName})`;
    if (!cls.isSubtypeOf(this.owner)) throw typeError(`${call}: ${cls.displayName} is not a subtype of ${name}`);
    let native = cls;
    while (native.isHeap && native.base !== undefined) native = native.base;
    if (native.layout !== this.owner.layout && (native.lookup("__new__") !== this || this.owner.base === undefined)) {
      throw typeError(`${call} is not safe, use ${native.displayName}.__new__()`);
    }
    return cls;
  }
}
