/**
 * Copies of the objects that have finalizers, from which a collection can bring the dead ones back.
 *
 * A copy must not keep its own original alive, nor another's. So whatever lies on a path from one such object to
 * another, or back to itself, is copied too, and the copies hold each other in place of the originals.
 */
import { PyFunction } from "../calls/function.ts";
import { PyModule } from "../module.ts";
import type { PyObject } from "../object.ts";
import { contentsOf, isContainer } from "./contents.ts";

/** How many other objects are searched for such paths. A cycle that lies beyond them lives on. */
const MOST_SEARCHED = 50_000;

class Part {
  readonly holders: Part[] = [];
  readonly held: Part[] = [];
  /** Its contents, with parts in place of their objects. */
  private contents: unknown[] = [];
  private names: string[] = [];
  private shell: object | undefined = undefined;
  private weak: WeakRef<object> | undefined = undefined;
  isDead = false;

  constructor(public object: object | undefined) {}

  loosen(parts: ReadonlyMap<unknown, Part>): void {
    const { object } = this;
    if (object === undefined) return;
    const isCollection = object instanceof Map || Array.isArray(object);
    this.shell = object instanceof Map ? new Map() : isCollection ? [] : Object.create(Object.getPrototypeOf(object));
    this.names = isCollection ? [] : Object.keys(object);
    this.contents = contentsOf(object).map((content) => parts.get(content) ?? content);
    this.weak = new WeakRef(object);
    this.object = undefined;
  }

  tighten(): void {
    const original = this.weak?.deref();
    this.isDead = original === undefined;
    this.object = original ?? this.shell;
  }

  /** Call for a dead one, once all have been tightened. */
  refill(): void {
    const { object = {} } = this;
    const contents = this.contents.map((content) => (content instanceof Part ? content.object : content));
    for (const [index, value] of contents.entries()) {
      if (Array.isArray(object)) object.push(value);
      else if (!(object instanceof Map)) {
        Object.defineProperty(object, this.names[index], {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      } else if (index % 2 === 1) object.set(contents[index - 1], value);
    }
  }
}

/** Modules and their globals lead everywhere, and outlive nearly everything. */
function heldBy(holder: object): object[] {
  const globals = holder instanceof PyFunction ? holder.globals : undefined;
  return contentsOf(holder).filter(
    (content): content is object => isContainer(content) && content !== globals && !(content instanceof PyModule),
  );
}

/** The objects themselves, and what lies between them. */
function partsBetween(objects: readonly object[]): Map<unknown, Part> {
  const reached = new Map(objects.map((object) => [object, new Part(object)]));
  const starts = [...reached.values()];
  for (const [object, holder] of reached) {
    for (const content of heldBy(object)) {
      if (!reached.has(content) && reached.size < objects.length + MOST_SEARCHED)
        reached.set(content, new Part(content));
      const part = reached.get(content);
      if (part === undefined) continue;
      part.holders.push(holder);
      holder.held.push(part);
    }
  }
  const between = new Set(starts);
  for (const part of between) for (const holder of part.holders) between.add(holder);
  for (const part of between) retain(part.held, between);
  return new Map([...between].map((part) => [part.object, part]));
}

function retain(parts: Part[], wanted: ReadonlySet<Part>): void {
  for (const part of parts.splice(0)) if (wanted.has(part)) parts.push(part);
}

/** As reference counts have it: an object before those that it holds. Otherwise the oldest comes first. */
function inOrderOfDeath(dead: readonly Part[]): Set<Part> {
  const stack = [...dead.filter(({ holders }) => !holders.some(({ isDead }) => isDead)), ...dead].reverse();
  const ordered = new Set<Part>();
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (!part.isDead || ordered.has(part)) continue;
    ordered.add(part);
    for (const held of part.held.toReversed()) stack.push(held);
  }
  return ordered;
}

interface Holder {
  target: PyObject | undefined;
}

export class Snapshot<Owner extends Holder> {
  private readonly parts: Map<unknown, Part>;
  private readonly owners: Map<Part | undefined, Owner>;
  private readonly all: readonly Part[];

  constructor(owners: readonly Owner[]) {
    this.parts = partsBetween(owners.map(({ target }) => target ?? {}));
    this.all = [...this.parts.values()];
    this.owners = new Map(owners.map((owner, index) => [this.all[index], owner]));
  }

  loosen(): void {
    for (const part of this.all) part.loosen(this.parts);
    this.parts.clear();
    for (const owner of this.owners.values()) owner.target = undefined;
  }

  /** Gives each owner its object or the copy of it. Returns those whose objects died, in the order to finalize them. */
  tighten(): Owner[] {
    for (const part of this.all) part.tighten();
    for (const part of this.all) if (part.isDead) part.refill();
    for (const [part, owner] of this.owners) Object.assign(owner, { target: part?.object });
    return this.dead();
  }

  /** The order in which to finalize them all, when the program ends. */
  abandon(): Owner[] {
    for (const part of this.all) part.isDead = true;
    return this.dead();
  }

  private dead(): Owner[] {
    const dead = this.all.filter((part) => part.isDead && this.owners.has(part));
    return [...inOrderOfDeath(dead)].flatMap((part) => this.owners.get(part) ?? []);
  }
}
