/**
 * Objects that must run something when they die.
 *
 * JavaScript cannot bring a dead object back. So a collection keeps a copy of each one's fields, and a finalizer gets
 * the copy. Nobody can tell, as nothing held the original.
 */
import { caught, currentDepth } from "../exceptions/catching.ts";
import { interpreter } from "../interpreter.ts";
import type { PyObject, Value } from "../object.ts";
import { callee, descriptorGet } from "../special.ts";
import type { PyType } from "../type.ts";
import { collectIfDue, watchers } from "./collection.ts";
import { Handle, type Watcher } from "./handles.ts";

type Finalizer = (object: PyObject) => void;

class Mortal extends Handle {
  /** During a collection: the copy, and which of its fields held other mortals. Without these a cycle would live on. */
  copy: PyObject | undefined = undefined;
  heirs: [field: string, heir: Mortal][] = [];

  constructor(
    object: PyObject,
    readonly finalize: Finalizer,
  ) {
    super(object);
  }
}

function findHeirs(mortals: readonly Mortal[]): void {
  const byObject = new Map<unknown, Mortal>(mortals.map((mortal) => [mortal.target, mortal]));
  for (const mortal of mortals) {
    mortal.heirs = [];
    for (const [field, value] of Object.entries(mortal.target ?? {})) {
      const heir = byObject.get(value);
      if (heir !== undefined) mortal.heirs.push([field, heir]);
    }
  }
}

function copyOf({ target, heirs }: Mortal): PyObject {
  const fields = Object.getOwnPropertyDescriptors(target);
  const copy = Object.create(Object.getPrototypeOf(target), fields);
  for (const [field] of heirs) Reflect.set(copy, field, undefined);
  return copy;
}

/** As reference counts have it: an object before those that it holds. Otherwise the oldest comes first. */
function inOrderOfDeath(dead: readonly Mortal[]): Mortal[] {
  const held = new Set(dead.flatMap(({ heirs }) => heirs.map(([, heir]) => heir)));
  const waiting = new Set(dead);
  const stack = [...dead.filter((mortal) => !held.has(mortal)), ...dead].reverse();
  const ordered: Mortal[] = [];
  for (let mortal = stack.pop(); mortal !== undefined; mortal = stack.pop()) {
    if (!waiting.delete(mortal)) continue;
    ordered.push(mortal);
    for (const [, heir] of mortal.heirs.toReversed()) stack.push(heir);
  }
  return ordered;
}

class Mortals implements Watcher {
  living: Mortal[] = [];
  private dead: Mortal[] = [];

  get size(): number {
    return this.living.length;
  }

  loosen(): void {
    findHeirs(this.living);
    for (const mortal of this.living) {
      mortal.copy = copyOf(mortal);
      mortal.loosen();
    }
  }

  tighten(): void {
    for (const mortal of this.living) mortal.tighten();
    this.dead = this.living.filter((mortal) => mortal.target === undefined);
    this.living = this.living.filter((mortal) => mortal.target !== undefined);
    for (const mortal of this.living) mortal.copy = undefined;
    for (const mortal of this.dead) mortal.target = mortal.copy;
    for (const { target, heirs } of this.dead) {
      for (const [field, heir] of heirs) Reflect.set(target ?? {}, field, heir.target);
    }
  }

  mourn(): number {
    const dead = inOrderOfDeath(this.dead.splice(0));
    for (const { target, finalize } of dead) if (target !== undefined) finalize(target);
    return dead.length;
  }

  mournAll(): void {
    findHeirs(this.living);
    this.dead = this.living.splice(0);
    this.mourn();
  }
}

const mortals = new Mortals();
watchers.push(mortals);

/** `finalize` must not hold the object, nor raise. */
export function finalizeLater(object: PyObject, finalize: Finalizer): void {
  collectIfDue();
  mortals.living.push(new Mortal(object, finalize));
}

/** What is still there when the program ends dies then. */
export function finalizeAll(): void {
  mortals.mournAll();
}

const finalized = new WeakSet<PyObject>();

export function isFinalized(value: Value): boolean {
  return typeof value === "object" && finalized.has(value);
}

function callFinalizer(object: PyObject): void {
  const finalizer = object.type.lookupAttribute("__del__");
  if (finalizer === undefined) return;
  finalized.add(object);
  const depth = currentDepth();
  try {
    callee(descriptorGet(finalizer, object, object.type)).call();
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), finalizer);
  }
}

/** Has the instances that a class makes from now on finalized, if it has a `__del__` that a program wrote. */
export function noticeFinalizer(cls: PyType): void {
  const { instanceClass, layout } = cls;
  const hasFinalizer = cls.mro.some((ancestor) => ancestor.isHeap && ancestor.attributes.has("__del__"));
  if (!hasFinalizer || cls.isMetatype || Object.getPrototypeOf(instanceClass) !== layout) return;
  class Finalized extends layout {
    constructor(...fields: never[]) {
      super(...fields);
      finalizeLater(this, callFinalizer);
    }
  }
  // This changes what the constructor calls first, and leaves the instances' prototypes alone.
  Object.setPrototypeOf(instanceClass, Finalized);
}
