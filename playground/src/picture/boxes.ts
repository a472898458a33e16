/** Frames and objects as boxes. A reference is a dot, from which `arrows.ts` draws. */
import type { HeapObject, Moment } from "amphis";
import { type Child, element, forScreenReaders } from "../dom.ts";
import { counted } from "../wording.ts";
import { arrayGrid } from "./grid.ts";

type Frame = Moment["frames"][number];
export type Entry = Frame["variables"][number];
export type Held = Entry["value"];

export function partsOf(object: HeapObject): readonly Held[] {
  if ("items" in object) return object.items;
  return "entries" in object ? object.entries.flatMap(({ key, value }) => [key, value]) : [];
}

function frameTitle({ name }: Frame): string {
  return name === "<module>" ? "Global names" : name;
}

function leftOut(count: number): Child {
  return count > 0 && element("p", "omitted", `${count.toLocaleString("en")} more not shown`);
}

/** Each method takes what stood there a moment ago, if anything did, in order to pick out what has changed. */
export class Boxes {
  constructor(private readonly objects: ReadonlyMap<number, HeapObject>) {}

  frame(frame: Frame, before: Frame | undefined, result: Entry | undefined): HTMLElement {
    const entries = result === undefined ? frame.variables : [...frame.variables, result];
    const body =
      entries.length === 0 ? element("p", "empty", "no names yet") : this.table(entries, before?.variables ?? []);
    return element("div", "box frame", element("h3", {}, frameTitle(frame)), body, leftOut(frame.omitted));
  }

  object(object: HeapObject, before: HeapObject | undefined): HTMLElement {
    const title = element("h3", {}, object.title, " ", element("span", "number", `#${object.id}`));
    const attributes = { class: `box object object-${object.kind}`, "data-id": object.id };
    return element("div", attributes, title, this.contents(object, before), leftOut(object.omitted));
  }

  private contents(object: HeapObject, before: HeapObject | undefined): Child {
    if (object.kind === "array") return arrayGrid(object, before?.kind === "array" ? before : undefined);
    if (partsOf(object).length === 0) return object.kind !== "object" && element("p", "empty", "empty");
    if ("entries" in object)
      return this.table(object.entries, before && "entries" in before ? before.entries : undefined);
    const earlier = before && partsOf(before);
    const isSet = object.kind === "set";
    const cells = object.items.map((item, index) => {
      const isKept = earlier === undefined || (isSet ? earlier.includes(item) : earlier[index] === item);
      return element(
        "li",
        isKept ? {} : "changed",
        !isSet && element("span", "index", String(index)),
        " ",
        this.value(item),
      );
    });
    // In a column, every arrow has a clear way out to the right.
    const holdsObjects = object.items.some((item) => typeof item === "number");
    return element("ol", holdsObjects ? "items column" : "items", ...cells);
  }

  private table(entries: readonly Entry[], before: readonly Entry[] | undefined): HTMLElement {
    const rows = entries.map(({ key, value }) => {
      const isKept = before?.some((earlier) => earlier.key === key && earlier.value === value) ?? true;
      const name = element("th", { scope: "row" }, this.value(key));
      return element("tr", {}, name, element("td", isKept ? {} : "changed", this.value(value)));
    });
    return element("table", "entries", element("tbody", {}, ...rows));
  }

  private value(held: Held): HTMLElement {
    if (typeof held === "string") return element("span", held.startsWith("<") ? "value described" : "value", held);
    const words = forScreenReaders(`${this.objects.get(held)?.title} #${held}`);
    return element("span", { class: "reference", "data-to": held }, words);
  }
}

export function omittedFrames(count: number): Child {
  return count > 0 && element("p", "omitted", `${counted(count, "frame")} not shown`);
}
