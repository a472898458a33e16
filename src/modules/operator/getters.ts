/** `itemgetter`, `attrgetter` and `methodcaller`. */

import { getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { attributeName, type Members, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { type Keywords, NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyTuple, strValue } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { guardedRepr } from "../../types/repr-guard.ts";
import { argumentTexts } from "../arguments.ts";
import { imported } from "../imported.ts";

/** A function of exactly one argument. */
abstract class Getter extends PyObject {
  /** `given` holds the positional arguments that made it. */
  constructor(readonly given: readonly Value[]) {
    super();
  }

  protected abstract read(subject: Value): Value;

  override call(...args: Value[]): Value {
    return args.length === 1 ? this.read(args[0]) : this.callWith(args, NO_KEYWORDS);
  }

  override callWith(args: Value[], keywords: Keywords): Value {
    if (keywords.length > 0) throw typeError(`${this.type.name}() takes no keyword arguments`);
    if (args.length !== 1) throw typeError(`${this.type.name} expected 1 argument, got ${args.length}`);
    return this.read(args[0]);
  }
}

/** Whether a name that is no string is refused when the getter is made, and not only when it is called. */
export const getterRules = { checksNamesEarly: true };

class ItemGetter extends Getter {
  protected override read(subject: Value): Value {
    const { given } = this;
    return given.length === 1 ? getItem(subject, given[0]) : new PyTuple(given.map((key) => getItem(subject, key)));
  }
}

class AttributeGetter extends Getter {
  constructor(
    given: readonly Value[],
    private readonly paths: readonly (readonly string[] | undefined)[],
  ) {
    super(given);
  }

  protected override read(subject: Value): Value {
    const { paths } = this;
    return paths.length === 1 ? follow(subject, paths[0]) : new PyTuple(paths.map((path) => follow(subject, path)));
  }
}

function follow(subject: Value, path: readonly string[] | undefined): Value {
  if (path === undefined) throw typeError("attribute name must be a string");
  let value = subject;
  for (const name of path) value = getAttribute(value, name);
  return value;
}

class MethodCaller extends Getter {
  private readonly args: readonly Value[];

  constructor(
    given: readonly Value[],
    private readonly name: string | undefined,
    readonly keywords: PyDict,
  ) {
    super(given);
    this.args = given.slice(1);
  }

  protected override read(subject: Value): Value {
    return callUnpacked(getAttribute(subject, this.name ?? attributeName(this.given[0])), this.args, this.keywords);
  }
}

export const ItemGetterType = nativeType("itemgetter", ItemGetter, {
  module: "operator",
  isFinal: true,
  doc: "A function that subscripts its argument. With several keys, it gives a tuple.",
});
export const AttributeGetterType = nativeType("attrgetter", AttributeGetter, {
  module: "operator",
  isFinal: true,
  doc: "A function that reads an attribute of its argument. Names may be dotted. With several, it gives a tuple.",
});
export const MethodCallerType = nativeType("methodcaller", MethodCaller, {
  module: "operator",
  isFinal: true,
  doc: "A function that calls a method of its argument.",
});

function describe(self: Getter): string {
  const name = self.type.displayName;
  const keywords = self instanceof MethodCaller ? self.keywords : undefined;
  return guardedRepr(self, `${name}(...)`, () => `${name}(${argumentTexts(self.given, keywords).join(", ")})`);
}

function reduceGetter(self: Getter): Value {
  if (!(self instanceof MethodCaller) || self.keywords.size === 0) return reduction(self.type, self.given);
  const partial = imported("functools", "partial");
  return reduction(callUnpacked(partial, [self.type, self.given[0]], self.keywords), self.given.slice(1));
}

const shared: Members<Getter> = {
  __call__: { call: (self, args: PyTuple, keywords: PyDict) => callUnpacked(self, args.items, keywords) },
  __repr__: { call: describe },
  __reduce__: { doc: "How to make the function again.", call: reduceGetter },
  __text_signature__: { get: () => "(obj, /)" },
};

export const itemGetterMethods = methods(ItemGetterType, {
  __new__: {
    signature: "item, /, *items",
    arityError: () => "itemgetter expected 1 argument, got 0",
    create: (_cls, first, others: PyTuple) => new ItemGetter([first, ...others.items]),
  },
  ...shared,
});

function pathOf(name: Value): string[] | undefined {
  const text = strValue(name);
  if (text === undefined && getterRules.checksNamesEarly) throw typeError("attribute name must be a string");
  return text?.split(".");
}

export const attributeGetterMethods = methods(AttributeGetterType, {
  __new__: {
    signature: "attr, /, *attrs",
    arityError: () => "attrgetter expected 1 argument, got 0",
    create(_cls, first, others: PyTuple) {
      const names = [first, ...others.items];
      return new AttributeGetter(names, names.map(pathOf));
    },
  },
  ...shared,
});

export const methodCallerMethods = methods(MethodCallerType, {
  __new__: {
    signature: "name, /, *args, **kwargs",
    arityError: () => "methodcaller needs at least one argument, the method name",
    create(_cls, name, args: PyTuple, keywords: PyDict) {
      const text = strValue(name);
      if (text === undefined && getterRules.checksNamesEarly) throw typeError("method name must be a string");
      return new MethodCaller([name, ...args.items], text, keywords);
    },
  },
  ...shared,
});
