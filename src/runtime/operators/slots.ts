/**
 * Fills the slots. Each starts as a getter on the root prototype, which builds a function for the receiver's class
 * and caches it on that class's prototype. After that, V8 sees one constant target for each class at each site.
 */

import { EXPECTS_FAILURE } from "../../compiler/unit.ts";
import { FunctionType } from "../calls/function.ts";
import { checkedLength, fitsInWord, hasNoLength, isTrue, resultRules } from "../conversions.ts";
import { caught, currentDepth } from "../exceptions/catching.ts";
import { typeError } from "../exceptions/errors.ts";
import { handedBack } from "../exceptions/handing-back.ts";
import { StopIterationType } from "../exceptions/hierarchy.ts";
import { sites } from "../frames.ts";
import { hashIdentity, hashOf, hashWord } from "../hash.ts";
import { checkedIterator, iterateByIndex, notIterable } from "../iteration.ts";
import { enterNested, leaveNested } from "../limits.ts";
import { type OperatorSlot, PyObject, type Value } from "../object.ts";
import { notCallable, specialMethod, withFirst } from "../special.ts";
import { specialNames } from "../special-names.ts";
import { endWith } from "../stops.ts";
import { type NativeType, ObjectType, type PyType } from "../type.ts";
import { None, NotImplemented, typeName, typeOf } from "../values.ts";
import {
  BINARY_OPERATORS,
  type BinaryOperator,
  binaryOperation,
  binaryReflected,
  inPlaceOperation,
  isLastResort,
} from "./binary.ts";
import { COMPARISONS, type Comparison, compareReflected, comparing, EQUAL, NOT_EQUAL, richCompare } from "./compare.ts";
import { cannotAssignItem, containsByIteration, itemRules } from "./items.ts";

type SlotName = Extract<keyof PyObject, `slot${string}`>;
type Slot<Name extends SlotName, Self> = (
  this: Self,
  ...args: Parameters<PyObject[Name]>
) => ReturnType<PyObject[Name]>;

function isInherited(type: PyType, name: string): boolean {
  return type.lookup(name) === ObjectType.lookup(name);
}

function failing(makeError: (self: PyObject) => Value): (this: PyObject) => never {
  return function () {
    throw makeError(this);
  };
}

export const truthRules = {
  /** The truth of an object whose truth method has returned something other than a bool. */
  fromOther(result: Value): boolean {
    throw typeError(`__bool__ should return bool, returned ${typeName(result)}`);
  },
};

const BUILDERS: { [Name in SlotName]: (type: PyType) => Slot<Name, PyObject> } = {
  slotCall(type) {
    const method = specialMethod(type, "__call__");
    if (method === undefined) return failing(notCallable);
    return function (args, keywords) {
      enterNested("while calling a Python object");
      try {
        return keywords.length === 0 && args.length === 1
          ? method.call(this, args[0])
          : method.callWith(withFirst(this, args), keywords);
      } finally {
        leaveNested();
      }
    };
  },

  slotNext(type) {
    const method = specialMethod(type, specialNames.next);
    if (method === undefined) return failing((self) => typeError(`'${typeName(self)}' object is not an iterator`));
    const mark = method.type === FunctionType ? EXPECTS_FAILURE : 0;
    return function () {
      const depth = currentDepth();
      const site = sites[depth];
      let raised: unknown;
      try {
        sites[depth] = site | mark;
        const item: Value | undefined = method.call(this);
        if (item !== undefined) return item;
        raised = handedBack();
      } catch (thrown) {
        raised = thrown;
      } finally {
        sites[depth] = site;
      }
      const error = caught(raised, depth);
      if (error.type.isSubtypeOf(StopIterationType)) return endWith(this, error);
      throw error;
    };
  },

  slotIterate(type) {
    if (type.lookup("__iter__") === None) return failing(notIterable);
    const method = specialMethod(type, "__iter__");
    if (method === undefined && type.lookup("__getitem__") === undefined) return failing(notIterable);
    return function () {
      if (method === undefined) return iterateByIndex(this);
      const iterator = method.call(this);
      return type.isHeap || typeof iterator !== "object" ? checkedIterator(iterator) : iterator;
    };
  },

  slotHash(type) {
    const method = specialMethod(type, "__hash__");
    if (method === undefined || type.lookup("__hash__") === None) {
      return failing((self) => typeError(`unhashable type: '${typeName(self)}'`));
    }
    if (isInherited(type, "__hash__")) {
      return function () {
        return hashIdentity(this);
      };
    }
    return function () {
      const hash = resultRules.hash(method.call(this));
      return fitsInWord(hash) ? hashWord(hash) : hashOf(hash);
    };
  },

  slotTruth(type) {
    const method = specialMethod(type, specialNames.truth);
    if (method === undefined && type.lookup("__len__") === undefined) return () => true;
    if (type.lookup(specialNames.truth) === None) {
      return failing((self) => typeError(`'${typeName(self)}' cannot be interpreted as a boolean`));
    }
    return function () {
      if (method === undefined) return this.slotLength() > 0;
      const result = method.call(this);
      return typeof result === "boolean" ? result : truthRules.fromOther(result);
    };
  },

  slotLength(type) {
    const method = specialMethod(type, "__len__");
    if (method === undefined) return failing(hasNoLength);
    return function () {
      const length = method.call(this);
      return typeof length === "number" && length >= 0 ? length : checkedLength(length);
    };
  },

  slotContains(type) {
    if (type.lookup("__contains__") === None) {
      return failing((self) => typeError(`'${typeName(self)}' object is not a container`));
    }
    const method = specialMethod(type, "__contains__");
    return function (item) {
      return method === undefined ? containsByIteration(this, item) : isTrue(method.call(this, item));
    };
  },

  slotGetItem(type) {
    const method = specialMethod(type, "__getitem__");
    return function (key) {
      return method === undefined ? itemRules.getWithoutMethod(this, key) : method.call(this, key);
    };
  },

  slotSetItem(type) {
    const method = specialMethod(type, "__setitem__");
    if (method === undefined) return failing(cannotAssignItem);
    return function (key, value) {
      method.call(this, key, value);
    };
  },
};

/** Only an instance of a subclass on the right can be asked before the left operand. */
function leftGoesFirst(type: PyType, right: Value): boolean {
  return type.subclasses.length === 0 || typeOf(right) === type || !typeOf(right).isSubtypeOf(type);
}

function binarySlot(type: PyType, operator: BinaryOperator, inPlace: boolean): OperatorSlot {
  const method = specialMethod(type, operator.method);
  const general = inPlace ? inPlaceOperation : binaryOperation;
  if (method === undefined || isLastResort(method) || (inPlace && type.lookup(operator.inPlace) !== undefined)) {
    return function (right) {
      return general(operator, this, right);
    };
  }
  const symbol = inPlace ? `${operator.symbol}=` : operator.symbol;
  return function (right) {
    if (!leftGoesFirst(type, right)) return general(operator, this, right);
    const result = method.call(this, right);
    return result === NotImplemented ? binaryReflected(operator, this, right, symbol) : result;
  };
}

function comparisonSlot(type: PyType, operator: Comparison): OperatorSlot {
  const method = specialMethod(type, operator.method);
  const isEquality = operator === EQUAL || operator === NOT_EQUAL;
  const byIdentity = isEquality && isInherited(type, "__eq__") && isInherited(type, "__ne__");
  return function (right) {
    if (byIdentity && typeOf(right) === type) return (this === right) === (operator === EQUAL);
    if (method === undefined || !leftGoesFirst(type, right)) return richCompare(operator, this, right);
    const result = method.call(this, right);
    return result === NotImplemented ? compareReflected(operator, this, right) : result;
  };
}

/** By slot: hand-written ones for the subclasses of a type that leave a special method alone. */
const inheritable = new Map<string, { owner: PyType; method: string; slot: unknown }[]>();

export function offerToSubclasses<Self>(owner: NativeType<Self>, method: string, slots: FastSlots<Self>): void {
  for (const [key, slot] of Object.entries(slots))
    inheritable.set(key, [...(inheritable.get(key) ?? []), { owner, method, slot }]);
}

function inheritedSlot(type: PyType, key: string): unknown {
  const offers = inheritable.get(key) ?? [];
  return offers.find(({ owner, method }) => type.isSubtypeOf(owner) && type.lookup(method) === owner.lookup(method))
    ?.slot;
}

function fillOnDemand(key: string, build: (type: PyType) => unknown): void {
  Object.defineProperty(PyObject.prototype, key, {
    configurable: true,
    get(this: PyObject): unknown {
      const slot = inheritedSlot(this.type, key) ?? build(this.type);
      this.type.instanceCache.set(key, slot);
      return slot;
    },
  });
}

for (const [key, build] of Object.entries(BUILDERS)) fillOnDemand(key, build);
for (const operator of COMPARISONS)
  fillOnDemand(operator.slot, (type) => (comparing.makeSlot ?? comparisonSlot)(type, operator));
for (const operator of BINARY_OPERATORS) defineOperatorSlots(operator);

export function defineOperatorSlots(operator: BinaryOperator): void {
  fillOnDemand(operator.slot, (type) => binarySlot(type, operator, false));
  fillOnDemand(operator.inPlaceSlot, (type) => binarySlot(type, operator, true));
}

/** Hand-written slots for the exact instances of a hot built-in type. They must agree with its special methods. */
export type FastSlots<Self> = { [Name in SlotName]?: Slot<Name, Self> } & {
  [operator: `op$${string}`]: (this: Self, other: Value) => Value;
};
