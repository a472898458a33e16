/** The one way to give a built-in type its methods and attributes. */

import { missingAttribute } from "../attributes/missing.ts";
import { stopIteration, typeError } from "../exceptions/errors.ts";
import type { PyObject, Value } from "../object.ts";
import { COMPARISONS, type Comparison } from "../operators/compare.ts";
import type { FastSlots } from "../operators/slots.ts";
import { keyIn, publicName } from "../special-names.ts";
import { takeStop } from "../stops.ts";
import type { NativeType, PyType } from "../type.ts";
import { None, strValue, typeName } from "../values.ts";
import { PyStaticMethod } from "../wrappers.ts";
import { Builtin, type Description } from "./builtin.ts";
import { BuiltinFunction } from "./builtin-function.ts";
import { Constructor } from "./constructor.ts";
import {
  type Accessors,
  AttributeDescriptor,
  ClassMethodDescriptor,
  MemberDescriptor,
  MethodDescriptor,
  SlotWrapper,
} from "./descriptors.ts";
import { slotDescription } from "./slot-descriptions.ts";

/** One entry of a table. It has one body: one of the calls, `create`, `find`, `get` or `value`. */
export interface Member<Self> extends Description, Accessors<Self> {
  /** A method. Special methods that have a slot, such as `__add__`, need no signature or docstring. */
  call?(self: Self, ...args: Value[]): Value;
  classCall?(cls: PyType, ...args: Value[]): Value;
  staticCall?(...args: Value[]): Value;
  /** `__new__`. `cls` is the type or a subclass: see `classFor`. */
  create?(cls: PyType, ...args: Value[]): Value;
  /** `__getattribute__`, giving undefined for an attribute that is not there. */
  find?(self: Self, name: string): Value | undefined;
  /** Like `find`, for the lookup that `object` has. Compiled code may take its shortcuts past this one. */
  ordinaryFind?(instance: Value, name: string): Value | undefined;
  /** A method that needs the very instance of a subclass, where `call` would get only the primitive inside it. */
  instanceCall?(instance: Value, ...args: Value[]): Value;
  /** A plain class attribute, such as `__hash__: { value: None }`. */
  readonly value?: Value;
  /** With `get`: CPython has this attribute as a `member_descriptor`. */
  readonly isMember?: boolean;
  /** For a special method that CPython has as a `method_descriptor`, although there is a slot for it. */
  readonly isPlainMethod?: boolean;
  /** For a sequence's `+` and `*`, which raise instead of declining and so are tried after the other operand's. */
  readonly isLastResort?: boolean;
}

export type Members<Self> = Record<string, Member<Self>>;

/** Members of one type, which take effect when a dialect or a module installs them. */
export interface MethodTable {
  install(): void;
}

export function methods<Self>(
  type: NativeType<Self>,
  members: Members<NoInfer<Self>> | (() => Members<NoInfer<Self>>),
): MethodTable {
  return new LazyTable(type, members);
}

/** Makes each member when it is first asked for. A program uses few of them. */
class LazyTable<Self> implements MethodTable {
  private isInstalled = false;
  private made: Map<string, Value> | undefined = undefined;

  constructor(
    private readonly type: NativeType<Self>,
    private source: Members<Self> | (() => Members<Self>),
  ) {}

  install(): void {
    if (this.isInstalled) return;
    this.isInstalled = true;
    this.type.defineLater(this.fill.bind(this), this.revise.bind(this));
  }

  private get members(): Members<Self> {
    if (typeof this.source === "function") this.source = this.source();
    return this.source;
  }

  private fill(attributes: Map<string, Value>): void {
    for (const key of Object.keys(this.members)) attributes.set(publicName(key), this.member(key));
    if (!attributes.has("__doc__")) attributes.set("__doc__", this.type.doc ?? None);
  }

  private revise(name: string, earlier: Value | undefined): Value | undefined {
    const key = keyIn(this.members, name);
    if (key !== undefined) return this.member(key);
    return name === "__doc__" ? (earlier ?? this.type.doc ?? None) : earlier;
  }

  private member(key: string): Value {
    this.made ??= new Map();
    let member = this.made.get(key);
    if (member === undefined) {
      member = makeMember(this.type, publicName(key), this.members[key], slotDescription(key));
      this.made.set(key, member);
    }
    return member;
  }
}

/** Takes back members that an earlier table gave, for a dialect that lacks them. */
export function withoutMembers(type: PyType, ...names: string[]): MethodTable {
  return once(() =>
    type.defineLater(
      (attributes) => {
        for (const name of names) attributes.delete(name);
      },
      (name, earlier) => (names.includes(name) ? undefined : earlier),
    ),
  );
}

/** Shortcuts past the special methods, for the exact instances of a hot type. */
export function fastSlots<Self>(
  type: Pick<NativeType<Self>, "instanceCache" | "unwrap">,
  slots: FastSlots<NoInfer<Self>>,
): MethodTable {
  return once(() => {
    for (const [key, slot] of Object.entries(slots)) type.instanceCache.set(key, slot);
  });
}

function once(action: () => void): MethodTable {
  let isInstalled = false;
  return {
    install(): void {
      if (!isInstalled) action();
      isInstalled = true;
    },
  };
}

function makeMember<Self>(
  type: NativeType<Self>,
  name: string,
  member: Member<Self>,
  slot: Description | undefined,
): Value {
  if (member.value !== undefined) return member.value;
  if (member.get !== undefined) {
    return new (member.isMember ? MemberDescriptor : AttributeDescriptor)(name, type, type.unwrap, member);
  }
  if (member.create !== undefined) {
    return new Constructor(new Builtin(type.name, type.name, member, "constructor", name), type, member.create);
  }
  const isSlot = slot !== undefined && member.isPlainMethod !== true;
  const builtin =
    name === "__init__"
      ? new Builtin(type.name, type.name, { ...slot, ...member }, "constructor", name)
      : new Builtin(name, `${type.name}.${name}`, { ...slot, ...member }, isSlot ? "slot" : "function");
  if (member.classCall !== undefined) return new ClassMethodDescriptor(builtin, type, member.classCall);
  if (member.staticCall !== undefined) {
    return new PyStaticMethod(Object.assign(new BuiltinFunction(builtin, member.staticCall), { staticOwner: type }));
  }
  if (member.find !== undefined) return attributeFinder(type, builtin, type.unwrap, member.find);
  if (member.ordinaryFind !== undefined) {
    const finder = attributeFinder(type, builtin, instanceOf(type), member.ordinaryFind);
    finder.isOrdinaryLookup = true;
    return finder;
  }
  const body = member.call ?? member.instanceCall;
  if (body === undefined) throw new Error(`${builtin.qualifiedName} has no body`);
  const unwrap = member.call === undefined ? instanceOf(type) : type.unwrap;
  const method = new (isSlot ? SlotWrapper : MethodDescriptor)(builtin, type, unwrap, body);
  method.isLastResort = member.isLastResort === true;
  return method;
}

/** Accepts the instances of a type as they are. */
export function instanceOf<Self>(type: NativeType<Self>): (value: Value) => Value | undefined {
  return (value) => (type.unwrap(value) === undefined ? undefined : value);
}

/** Checks the name that a program passed to `getattr` or its kin. */
export function attributeName(name: Value): string {
  const text = strValue(name);
  if (text === undefined) throw typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text;
}

function attributeFinder<Self>(
  type: NativeType<unknown>,
  builtin: Builtin,
  unwrap: (value: Value) => Self | undefined,
  find: (self: Self, name: string) => Value | undefined,
): MethodDescriptor {
  const findIn = (instance: Value, name: string): Value | undefined => {
    const self = unwrap(instance);
    return self === undefined ? undefined : find(self, name);
  };
  const method = new SlotWrapper(builtin, type, instanceOf(type), (self: Value, name: Value): Value => {
    const value = findIn(self, attributeName(name));
    if (value === undefined) throw missingAttribute(self, attributeName(name));
    return value;
  });
  method.find = findIn;
  return method;
}

/** All six comparison methods from one function, which may give `NotImplemented`. */
export function comparisons<Self>(compare: (operator: Comparison, self: Self, other: Value) => Value): Members<Self> {
  const members: Members<Self> = {};
  for (const operator of COMPARISONS) {
    members[operator.method] = { call: (self, other) => compare(operator, self, other) };
  }
  return members;
}

/** The table of an iterator whose layout defines `next`: `__iter__`, `__next__` and any other members. */
export function iteratorMethods<Self extends PyObject>(
  type: NativeType<Self>,
  others: Members<NoInfer<Self>> = {},
): MethodTable {
  return methods(type, () => {
    // A subclass hides the layout's `next` behind its own `__next__`, which may call this one.
    const next: (this: PyObject) => Value | undefined = type.layout.prototype.next;
    const protocol: Members<Self> = {
      __iter__: { call: (self) => self },
      __next__: {
        call(self) {
          const item = self.type === type ? self.next() : next.call(self);
          if (item === undefined) throw takeStop(self) ?? stopIteration();
          return item;
        },
      },
    };
    return { ...protocol, ...others };
  });
}
