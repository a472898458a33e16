import type { AttributeHooks } from "./attributes/hooks.ts";
import type { PyDict } from "./dict.ts";
import { PyObject, type Value } from "./object.ts";
import { PropertyCache } from "./property-cache.ts";

/** The JavaScript class that holds the native state of a type's instances. */
export type Layout<Instance extends PyObject = PyObject> = new (...args: never[]) => Instance;

/** What a layout defines as plain methods, and a Python subclass must look up afresh. */
const LAYOUT_METHODS = ["call", "callWith", "next", "nextPair"];

/** A change to a native type's namespace that is put off until someone looks. */
interface Definition {
  fill(attributes: Map<string, Value>): void;
  /** What `fill` would leave under one name, given what is there before. Both must give the very same object. */
  revise?(name: string, earlier: Value | undefined): Value | undefined;
}

const canRevise = ({ revise }: Definition): boolean => revise !== undefined;

/** A Python class. Its constructor makes the JavaScript side; `types/type` holds what Python code sees. */
export class PyType extends PyObject {
  name: string;
  qualifiedName: string;
  bases: PyType[];
  /** The base that decides the layout: `__base__`. */
  base: PyType | undefined;
  mro: PyType[];
  readonly subclasses: PyType[] = [];
  readonly layout: Layout;
  /** The class of this type's own instances: the layout or a subclass of it, whose prototype names this type. */
  readonly instanceClass: Layout;
  /** What the instance classes of subclasses extend, if not the layout itself. */
  subclassBase: Layout | undefined;
  /** What is cached on the prototype of the instances. */
  readonly instanceCache: PropertyCache;
  /** What is cached on this very object, for `Class.name`. */
  readonly classCache: PropertyCache = new PropertyCache(this);
  /** Names that some instance holds as a `$` property. */
  readonly storedNames = new Set<string>();
  /** A copy of the attributes that is kept up to date once a program has asked for `__dict__`. */
  mirror: PyDict | undefined = undefined;
  /** Read this through `hooksOf`. */
  hooks: AttributeHooks | undefined = undefined;

  /** The module of a native type. A class made by a program keeps `__module__` among its attributes instead. */
  module = "builtins";
  doc: string | undefined = undefined;
  /** Made by a program, and so mutable. */
  isHeap = false;
  isFinal = false;
  isAbstract = false;
  hasDict: boolean;
  hasWeakReferences: boolean;
  /** Which patterns of a `match` statement accept the instances. */
  collectionKind: "sequence" | "mapping" | undefined;
  /** Whether `case Type(x)` binds the subject itself, as it does for `int` and `list`. */
  matchesSelf: boolean;

  private readonly own = new Map<string, Value>();
  private pending: Definition[] = [];
  private isRevising = false;
  private readonly found = new Map<string, Value | null | undefined>();

  /** `layout` is given for a native type. Any other takes the layout of its base. */
  constructor(name: string, base: PyType | undefined, layout?: Layout) {
    super();
    this.name = this.qualifiedName = name;
    this.base = base;
    this.bases = base === undefined ? [] : [base];
    this.mro = [this, ...(base?.mro ?? [])];
    this.layout = layout ?? base?.layout ?? PyObject;
    this.hasDict = base?.hasDict ?? false;
    this.hasWeakReferences = base?.hasWeakReferences ?? false;
    this.collectionKind = base?.collectionKind;
    this.matchesSelf = base?.matchesSelf ?? false;
    this.subclassBase = this.layout === base?.layout ? base.subclassBase : undefined;
    const ownsLayout = this.layout !== PyObject && !Object.hasOwn(this.layout.prototype, "type");
    this.instanceClass = ownsLayout ? this.layout : class extends (this.subclassBase ?? this.layout) {};
    Object.defineProperty(this.instanceClass.prototype, "type", { value: this });
    this.instanceCache = new PropertyCache(this.instanceClass.prototype);
    if (layout === undefined && this.layout !== PyObject && !this.isMetatype) this.instanceCache.hide(LAYOUT_METHODS);
  }

  get isMetatype(): boolean {
    return this.layout === PyType;
  }

  /** The class's own namespace. Once the class is in use, change it only through `changeClassAttribute`. */
  get attributes(): Map<string, Value> {
    if (this.pending.length > 0) {
      const pending = this.pending;
      this.pending = [];
      for (const definition of pending) definition.fill(this.own);
    }
    return this.own;
  }

  /** One of `attributes`. It spares a native type the making of all the others. */
  ownAttribute(name: string): Value | undefined {
    return this.pending.length === 0 ? this.own.get(name) : this.pendingAttribute(name);
  }

  private pendingAttribute(name: string): Value | undefined {
    const { pending } = this;
    // A definition may itself look at the type, and must then find what the earlier ones have left.
    if (this.isRevising || !pending.every(canRevise)) return this.attributes.get(name);
    let value = this.own.get(name);
    this.isRevising = true;
    try {
      for (let i = 0; i < pending.length; i++) value = pending[i].revise?.(name, value);
    } finally {
      this.isRevising = false;
    }
    return this.pending === pending ? value : this.own.get(name);
  }

  /** Adds attributes when they are first needed, so that a type which a program never uses costs it nothing. */
  defineLater(fill: Definition["fill"], revise?: Definition["revise"]): void {
    this.pending.push({ fill, revise });
    this.forgetLookups();
  }

  /** The first definition of a name along the method resolution order. */
  lookup(name: string): Value | undefined {
    const known = this.found.get(name);
    if (known !== undefined) return known ?? undefined;
    let value: Value | undefined;
    for (let i = 0; value === undefined && i < this.mro.length; i++) value = this.mro[i].ownAttribute(name);
    this.found.set(name, value ?? null);
    return value;
  }

  /** What `instance.name` finds in the class. Only for an old-style class of 2.7 is that not what `lookup` gives. */
  lookupAttribute(name: string): Value | undefined {
    return this.lookup(name);
  }

  /** Whether an instance has a special method. An old-style class of 2.7 cannot tell without asking the instance. */
  offers(_instance: Value, name: string): boolean {
    return this.lookup(name) !== undefined;
  }

  /** What `type(instance)` gives. */
  get reportedType(): PyType {
    return this;
  }

  /** Notes that an instance holds a name as a `$` property. */
  addStoredName(name: string): void {
    this.storedNames.add(name);
    this.hooks?.facts.set(name, undefined);
  }

  /** Drops what `lookup` remembers, of one name or of all. */
  forgetLookups(name?: string): void {
    if (name === undefined || name.startsWith("__")) this.hooks = undefined;
    else this.hooks?.facts.set(name, undefined);
    // Deleting and adding a key in turn, as a counter on a class would, makes V8 rebuild the map again and again.
    if (name !== undefined) this.found.set(name, undefined);
    else if (this.found.size > 0) this.found.clear();
  }

  isSubtypeOf(other: PyType): boolean {
    const { mro } = this;
    for (let i = 0; i < mro.length; i++) if (mro[i] === other) return true;
    return this === other;
  }

  /** The name that error messages use: native types outside `builtins` carry their module. */
  get displayName(): string {
    return this.isHeap || this.module === "builtins" ? this.name : `${this.module}.${this.name}`;
  }
}

type Traits = Partial<
  Pick<PyType, "module" | "doc" | "isFinal" | "hasDict" | "hasWeakReferences" | "collectionKind" | "matchesSelf">
>;

/** A built-in type. Its methods receive `Self`: the instance, or the primitive inside it. */
export type NativeType<Self> = PyType & { readonly unwrap: (value: Value) => Self | undefined };

function register<Self>(type: PyType, traits: Traits, unwrap: (value: Value) => Self | undefined): NativeType<Self> {
  type.base?.subclasses.push(type);
  return Object.assign(type, traits, { unwrap });
}

export const ObjectType: NativeType<Value> = register(
  new PyType("object", undefined, PyObject),
  { doc: "The base of every class." },
  (value) => value,
);

/** Declares a built-in type whose instances are of a layout. Types that share a layout must name it each. */
export function nativeType<Instance extends PyObject>(
  name: string,
  layout: Layout<Instance>,
  { base = ObjectType, ...traits }: Traits & { base?: PyType } = {},
): NativeType<Instance> {
  const type = new PyType(name, base, layout);
  const prototype: Instance = layout.prototype;
  if (type.instanceClass === layout) {
    return register(type, traits, (value) => (inherits(value, prototype) ? value : undefined));
  }
  return register(type, traits, (value) =>
    inherits(value, prototype) && value.type.isSubtypeOf(type) ? value : undefined,
  );
}

const { isPrototypeOf: isBehind } = Object.prototype;

/** `instanceof` is several times slower than this where the class is not always the same. */
function inherits<Instance extends PyObject>(value: Value, prototype: Instance): value is Instance {
  return isBehind.call(prototype, value);
}

/** Declares a built-in type whose exact instances are primitives. `layout` is for instances of its subclasses. */
export function primitiveType<Self>(
  name: string,
  layout: Layout,
  unwrap: (value: Value) => Self | undefined,
  { base = ObjectType, ...traits }: Traits & { base?: PyType },
): NativeType<Self> {
  return register(new PyType(name, base, layout), traits, unwrap);
}

export const TypeType: NativeType<PyType> = nativeType("type", PyType, {
  doc: "type(object) gives the object's class. type(name, bases, namespace) makes a new class.",
  hasDict: true,
  hasWeakReferences: true,
});

function extendsLayout<Class extends Layout>(candidate: Layout, layout: Class): candidate is Class {
  return candidate === layout || isBehind.call(layout.prototype, candidate.prototype);
}

/** The constructor for instances of a type or subclass: `new (classFor(cls, PyList))(items)`. */
export function classFor<Class extends Layout>(type: PyType, layout: Class): Class {
  const { instanceClass } = type;
  if (extendsLayout(instanceClass, layout)) return instanceClass;
  throw new Error(`${type.name} does not have the layout ${layout.name}`);
}
