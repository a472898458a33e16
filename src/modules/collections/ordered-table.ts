import { PyDict } from "../../runtime/dict.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";

/** An entry of an `OrderedTable`. It is an object only so that a dict can hold it. */
export class Link extends PyObject {
  earlier: Link = this;
  later: Link = this;

  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }
}

/** Keys in an order that can be changed at either end in constant time: a dict of the links of a ring. */
export class OrderedTable {
  /** Stands between the last link and the first. */
  readonly end = new Link(None, None);
  /** Counts changes, so that an iterator can notice one. */
  version = 0;
  private readonly links = new PyDict();

  get size(): number {
    return this.links.size;
  }

  find(key: Value): Link | undefined {
    const link = this.links.get(key);
    return link instanceof Link ? link : undefined;
  }

  /** Adds a key at the end, unless it is there already. */
  add(key: Value, value: Value): void {
    const link = new Link(key, value);
    if (this.links.setDefault(key, link) === link) this.insertAfter(this.end.earlier, link);
  }

  remove(key: Value): void {
    const link = this.links.delete(key);
    if (link instanceof Link) this.detach(link);
  }

  move(link: Link, toLast: boolean): void {
    if (link === (toLast ? this.end.earlier : this.end.later)) return;
    this.detach(link);
    this.insertAfter(toLast ? this.end.earlier : this.end, link);
  }

  clear(): void {
    this.links.clear();
    this.end.earlier = this.end.later = this.end;
    this.version++;
  }

  private detach(link: Link): void {
    link.earlier.later = link.later;
    link.later.earlier = link.earlier;
    this.version++;
  }

  private insertAfter(earlier: Link, link: Link): void {
    link.earlier = earlier;
    link.later = earlier.later;
    earlier.later.earlier = link;
    earlier.later = link;
    this.version++;
  }
}
