/** What references and proxies have in common: which of them there are to an object, and their death with it. */
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { newError, typeError } from "../../runtime/exceptions/errors.ts";
import { ReferenceErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { collectIfDue, watchers } from "../../runtime/lifetimes/collection.ts";
import { Handle, type Watcher } from "../../runtime/lifetimes/handles.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, typeName } from "../../runtime/values.ts";

/** The handle of an object that has links. It holds those by handles too: one that has been dropped calls nothing. */
class Referent extends Handle {
  /** The reference and the proxy without a callback, which everyone who asks for one shares. */
  reference: Handle<WeakLink> | undefined = undefined;
  proxy: Handle<WeakLink> | undefined = undefined;
  others: Handle<WeakLink>[] = [];

  /** The shared links, and then the others from newest to oldest. */
  get handles(): Handle<WeakLink>[] {
    return [this.reference, this.proxy, ...this.others.toReversed()].filter((handle) => handle !== undefined);
  }

  get links(): WeakLink[] {
    return this.handles.map(({ target }) => target).filter((link) => link !== undefined);
  }
}

export abstract class WeakLink extends PyObject {
  constructor(
    readonly handle: Referent,
    public callback: Value,
  ) {
    super();
  }

  /** The object, for a use that fails if it is dead. */
  get referent(): PyObject {
    const { target } = this.handle;
    if (target === undefined) throw newError(ReferenceErrorType, "weakly-referenced object no longer exists");
    return target;
  }
}

function callBack(link: WeakLink): void {
  const { callback } = link;
  link.callback = None;
  const depth = currentDepth();
  try {
    if (callback !== None) callee(callback).call(link);
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), callback);
  }
}

class Referents implements Watcher {
  readonly byObject = new WeakMap<PyObject, Referent>();
  living: Referent[] = [];
  /** Counts links, as one object may gain any number of them. */
  size = 0;
  private dead: Referent[] = [];

  loosen(): void {
    for (const referent of this.living) for (const handle of [referent, ...referent.handles]) handle.loosen();
  }

  tighten(): void {
    for (const referent of this.living) {
      for (const handle of [referent, ...referent.handles]) handle.tighten();
      referent.others = referent.others.filter(({ target }) => target !== undefined);
    }
    this.dead = this.living.filter(({ target }) => target === undefined);
    this.living = this.living.filter(({ target }) => target !== undefined);
    this.size = this.living.reduce((count, { others }) => count + 1 + others.length, 0);
  }

  mourn(): number {
    const dead = this.dead.splice(0);
    for (const referent of dead) {
      const { links } = referent;
      Object.assign(referent, { reference: undefined, proxy: undefined, others: [] });
      links.forEach(callBack);
    }
    return dead.length;
  }

  of(object: PyObject): Referent {
    const known = this.byObject.get(object);
    if (known !== undefined) return known;
    const referent = new Referent(object);
    this.byObject.set(object, referent);
    // Where nothing can die, a list of them all would only hold on to memory.
    if (interpreter.services.host.collectGarbage !== undefined) this.living.push(referent);
    this.size++;
    return referent;
  }
}

const referents = new Referents();
watchers.unshift(referents);

/** Makes and records a link, unless it is of a shared kind that exists already. */
export function linkTo(
  object: Value,
  sharedKind: "reference" | "proxy" | undefined,
  make: (referent: Referent) => WeakLink,
): WeakLink {
  if (typeof object !== "object" || !object.type.hasWeakReferences) {
    throw typeError(`cannot create weak reference to '${typeName(object)}' object`);
  }
  const shared = sharedKind && referents.byObject.get(object)?.[sharedKind]?.target;
  if (shared !== undefined) return shared;
  collectIfDue();
  const referent = referents.of(object);
  const link = make(referent);
  if (sharedKind !== undefined) referent[sharedKind] = new Handle(link);
  else {
    referent.others.push(new Handle(link));
    referents.size++;
  }
  return link;
}

export function linksTo(object: Value): Value[] {
  return (typeof object === "object" ? referents.byObject.get(object)?.links : undefined) ?? [];
}
