/** What each special method of an old-style instance does, and what happens when the instance lacks it. */
import { isTrue, repr, str } from "../../../../runtime/conversions.ts";
import { attributeError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { addressOf, hashIdentity, wholeHash } from "../../../../runtime/hash.ts";
import { iterateByIndex } from "../../../../runtime/iteration.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { COMPARISONS } from "../../../../runtime/operators/compare.ts";
import { containsByIteration } from "../../../../runtime/operators/items.ts";
import { callSpecial } from "../../../../runtime/special.ts";
import { intValue, None, NotImplemented, PySlice, strValue, typeName, typeOf } from "../../../../runtime/values.ts";
import { formatAsText } from "../object.ts";
import type { OldClass } from "../old-classes.ts";
import { arithmeticSpecials } from "./arithmetic.ts";
import { type Body, optional, presence, required, type SpecialMaker } from "./dispatch.ts";

export function moduleNameOf(cls: OldClass): string | undefined {
  return strValue(cls.attributes.get("__module__") ?? None);
}

/** A method with something else to do in its absence. */
function orElse(makeFallback: (cls: OldClass) => Body): SpecialMaker {
  return (cls, name) => {
    const method = optional(cls, name);
    const fallback = makeFallback(cls);
    return (self, ...args) => method(self, ...args) ?? fallback(self, ...args);
  };
}

function orFail(makeError: (cls: OldClass) => Value): SpecialMaker {
  return orElse((cls) => () => {
    throw makeError(cls);
  });
}

const declining: SpecialMaker = (cls, name) => {
  const method = optional(cls, name);
  return (self, other) => method(self, other) ?? NotImplemented;
};

function checkedCount(result: Value, subject: string): Int {
  const count = intValue(result);
  if (count === undefined) throw typeError(`${subject} should return an int`);
  if (count < 0) throw valueError(`${subject} should return >= 0`);
  return count;
}

const length: SpecialMaker = (cls, name) => {
  const method = required(cls, name);
  return (self) => checkedCount(method(self), "__len__()");
};

const truth: SpecialMaker = (cls, name) => {
  const [method, byLength] = [optional(cls, name), optional(cls, "__len__")];
  return (self) => checkedCount(method(self) ?? byLength(self) ?? 1, "__nonzero__") > 0;
};

const hash: SpecialMaker = (cls, name) => {
  const method = optional(cls, name);
  const [hasEquality, hasOrder] = [presence(cls, "__eq__"), presence(cls, "__cmp__")];
  return (self) => {
    const result = method(self);
    if (result === undefined) {
      if (hasEquality(self) || hasOrder(self)) throw typeError("unhashable instance");
      return wholeHash(hashIdentity(self));
    }
    if (intValue(result) === undefined) throw typeError("__hash__() should return an int");
    return result;
  };
};

const iterator: SpecialMaker = (cls, name) => {
  const method = optional(cls, name);
  const hasItems = presence(cls, "__getitem__");
  return (self) => {
    const result = method(self);
    if (result === undefined) {
      if (hasItems(self)) return iterateByIndex(self);
      throw typeError("iteration over non-sequence");
    }
    if (typeOf(result).lookup("next") !== undefined) return result;
    throw typeError(`__iter__ returned non-iterator of type '${typeName(result)}'`);
  };
};

const membership: SpecialMaker = (cls, name) => {
  const method = optional(cls, name);
  return (self, item) => {
    const result = method(self, item);
    return result === undefined ? containsByIteration(self, item) : isTrue(result);
  };
};

function sliceThrough(itemMethod: string): SpecialMaker {
  return orElse((cls) => {
    const method = required(cls, itemMethod);
    return (self, low, high, ...value) => method(self, new PySlice(low, high, None), ...value);
  });
}

function truncation(cls: OldClass): Body {
  const truncate = required(cls, "__trunc__");
  return (self) => {
    const whole = truncate(self);
    const integer = intValue(whole) === undefined ? callSpecial(whole, "__int__") : whole;
    if (integer !== undefined && intValue(integer) !== undefined) return integer;
    throw typeError(`__trunc__ returned non-Integral (type ${typeName(integer ?? whole)})`);
  };
}

const REQUIRED = "getitem setitem delitem neg pos abs invert float oct hex";

/** The methods that the type `instance` has. */
export function instanceSpecials(): Record<string, SpecialMaker> {
  return {
    ...arithmeticSpecials(),
    ...Object.fromEntries(REQUIRED.split(" ").map((name) => [`__${name}__`, required])),
    ...Object.fromEntries(COMPARISONS.map(({ method }) => [method, declining])),
    __cmp__: declining,
    __repr__: orElse((cls) => (self) => `<${moduleNameOf(cls) ?? "?"}.${cls.name} instance at ${addressOf(self)}>`),
    __str__: orElse(() => repr),
    __hash__: hash,
    __len__: length,
    __nonzero__: truth,
    __iter__: iterator,
    next: orFail(() => typeError("instance has no next() method")),
    __contains__: membership,
    __getslice__: sliceThrough("__getitem__"),
    __setslice__: sliceThrough("__setitem__"),
    __delslice__: sliceThrough("__delitem__"),
    __call__: orFail((cls) => attributeError(`${cls.name} instance has no __call__ method`)),
    __int__: orElse(truncation),
    __long__: orElse((cls) => orElse(truncation)(cls, "__int__")),
    __index__: orFail(() => typeError("object cannot be interpreted as an index")),
  };
}

/** The methods that statements and builtins look for as attributes of the instance. */
export function attributeSpecials(): Record<string, SpecialMaker> {
  return {
    __enter__: required,
    __exit__: required,
    __trunc__: required,
    __format__: orElse(() => formatAsText),
    __unicode__: orElse(() => (self) => callSpecial(self, "__str__") ?? str(self)),
  };
}
