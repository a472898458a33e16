/**
 * Objects that must run something when they die.
 *
 * JavaScript cannot bring a dead object back. So a collection keeps a copy of each one, and a finalizer gets
 * the copy. Nobody can tell, as nothing held the original.
 */
import { loadNow } from "../chunks.ts";
import { caught, currentDepth } from "../exceptions/catching.ts";
import { interpreter } from "../interpreter.ts";
import type { PyObject, Value } from "../object.ts";
import { callee, descriptorGet } from "../special.ts";
import type { PyType } from "../type.ts";
import { collectIfDue, watchers } from "./collection.ts";
import type { Watcher } from "./handles.ts";
import type { Snapshot } from "./snapshot.ts";

type Finalizer = (object: PyObject) => void;

interface Mortal {
  /** Undefined during a collection. */
  target: PyObject | undefined;
  readonly finalize: Finalizer;
}

function snapshotOf(mortals: readonly Mortal[]): Snapshot<Mortal> {
  return new (loadNow(import("./snapshot.ts")).Snapshot)(mortals);
}

class Mortals implements Watcher {
  living: Mortal[] = [];
  private dead: Mortal[] = [];
  private snapshot: Snapshot<Mortal> | undefined = undefined;

  get size(): number {
    return this.living.length;
  }

  loosen(): void {
    this.snapshot = snapshotOf(this.living);
    this.snapshot.loosen();
  }

  tighten(): void {
    const dead = new Set(this.snapshot?.tighten());
    this.snapshot = undefined;
    this.dead = [...dead];
    this.living = this.living.filter((mortal) => !dead.has(mortal));
  }

  mourn(): number {
    const dead = this.dead.splice(0);
    for (const { target, finalize } of dead) if (target !== undefined) finalize(target);
    return dead.length;
  }

  mournAll(): void {
    if (this.size > 0) this.dead = snapshotOf(this.living.splice(0)).abandon();
    this.mourn();
  }
}

const mortals = new Mortals();
watchers.push(mortals);

/** `finalize` must not hold the object, nor raise. */
export function finalizeLater(object: PyObject, finalize: Finalizer): void {
  collectIfDue();
  mortals.living.push({ target: object, finalize });
}

/** What is still there when the program ends dies then. */
export function finalizeAll(): void {
  mortals.mournAll();
}

const finalized = new WeakSet<PyObject>();

export function isFinalized(value: Value): boolean {
  return typeof value === "object" && finalized.has(value);
}

export const finalizerRules = { blamesBoundMethod: false };

function callFinalizer(object: PyObject): void {
  const finalizer = object.type.lookupAttribute("__del__");
  if (finalizer === undefined) return;
  finalized.add(object);
  const depth = currentDepth();
  let bound = finalizer;
  try {
    bound = descriptorGet(finalizer, object, object.type);
    callee(bound).call();
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), finalizerRules.blamesBoundMethod ? bound : finalizer);
  }
}

/** Has the instances that a class makes from now on finalized, if it has a `__del__` that a program wrote. */
export function noticeFinalizer(cls: PyType): void {
  const { instanceClass } = cls;
  const layout = cls.subclassBase ?? cls.layout;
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
