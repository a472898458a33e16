/**
 * Finding out which objects the program has dropped.
 *
 * A handle holds its object in the ordinary way, so nothing dies by surprise. Only for the length of one collection
 * does it hold it weakly, and the JavaScript engine then says whether anything else still does.
 */
import type { PyObject } from "../object.ts";

export class Handle<Target extends PyObject = PyObject> {
  /** Undefined once the object is dead. */
  target: Target | undefined;
  private weak: WeakRef<Target> | undefined = undefined;

  constructor(target: Target) {
    this.target = target;
  }

  loosen(): void {
    this.weak = this.target && new WeakRef(this.target);
    this.target = undefined;
  }

  tighten(): void {
    this.target = this.weak?.deref();
    this.weak = undefined;
  }
}

/** Something that has handles, and work to do when their objects die. */
export interface Watcher {
  readonly size: number;
  loosen(): void;
  /** Runs no Python code, as other watchers may still be loose. */
  tighten(): void;
  /** Acts on the deaths that `tighten` found, and tells how many there were. */
  mourn(): number;
}
