/** Lets classes die, which their bases would otherwise hold for ever. */
import { Handle, type Watcher } from "../../runtime/lifetimes/handles.ts";
import { ObjectType, type PyType } from "../../runtime/type.ts";

export class Lineage implements Watcher {
  readonly size = 1;
  private families: [parent: Handle<PyType>, children: Handle<PyType>[]][] = [];
  /** A native type that nothing uses yet is not to be lost. */
  private readonly natives: PyType[] = [];

  loosen(): void {
    const classes = new Set<PyType>([ObjectType]);
    for (const cls of classes) {
      for (const child of cls.subclasses) classes.add(child);
      if (!cls.isHeap) this.natives.push(cls);
      this.families.push([new Handle(cls), cls.subclasses.splice(0).map((child) => new Handle(child))]);
    }
    for (const handle of this.families.flat(2)) handle.loosen();
  }

  tighten(): void {
    for (const handle of this.families.flat(2)) handle.tighten();
    for (const [parent, children] of this.families.splice(0)) {
      for (const { target } of children) if (target !== undefined) parent.target?.subclasses.push(target);
    }
  }

  mourn(): number {
    return 0;
  }
}
