/** The data at one moment: the frames on the left, and each object to the right of whatever first leads to it. */
import type { HeapObject, Moment } from "amphis";
import { element, fill, shape } from "../dom.ts";
import { drawArrows } from "./arrows.ts";
import { Boxes, type Entry, type Held, omittedFrames, partsOf } from "./boxes.ts";

const RESULT_NAMES: Partial<Record<Moment["event"], string>> = { return: "returns", yield: "yields" };

function byId(moment: Moment | undefined): Map<number, HeapObject> {
  return new Map(moment?.objects.map((object) => [object.id, object]));
}

/**
 * Gives each object one place: under its nearest holder, from the first name that leads to it. So a list stays in one
 * piece while a later name walks along it.
 */
function arrange({ frames, value, objects }: Moment): { roots: number[]; branches: Map<number, number[]> } {
  const parts = new Map(objects.map((object) => [object.id, partsOf(object)]));
  const branches = new Map<number, number[]>();
  const claim = (held: Held | undefined): held is number => {
    const isFree = typeof held === "number" && !branches.has(held);
    if (isFree) branches.set(held, []);
    return isFree;
  };
  const roots: number[] = [];
  for (const root of [...frames.flatMap(({ variables }) => variables.map((entry) => entry.value)), value]) {
    if (!claim(root)) continue;
    roots.push(root);
    const queue = [root];
    for (const id of queue) {
      const children = (parts.get(id) ?? []).filter(claim);
      branches.set(id, children);
      queue.push(...children);
    }
  }
  return { roots, branches };
}

export class Picture {
  private readonly frames = element("div", "frames");
  private readonly heap = element("div", "heap");
  private readonly arrows = shape("svg", { class: "arrows", "aria-hidden": "true" });
  private readonly canvas = element("div", "canvas", this.frames, this.heap, this.arrows);
  readonly element = element(
    "div",
    { class: "picture", role: "group", "aria-label": "Data", tabindex: 0 },
    this.canvas,
  );

  constructor() {
    new ResizeObserver(() => drawArrows(this.canvas, this.arrows)).observe(this.canvas);
    this.canvas.addEventListener("pointerover", ({ target }) => this.light(target));
    this.canvas.addEventListener("pointerleave", () => this.light(null));
  }

  show(moment: Moment, before: Moment | undefined): void {
    const [objects, earlier] = [byId(moment), byId(before)];
    const boxes = new Boxes(objects);
    const { roots, branches } = arrange(moment);
    const tree = (id: number): HTMLElement => {
      const object = objects.get(id);
      const children = (branches.get(id) ?? []).map(tree);
      const box = object && boxes.object(object, earlier.get(id));
      return element("div", "branch", box, children.length > 0 && element("div", "heap", ...children));
    };
    const [outermost, ...inner] = drawFrames(boxes, moment, before);
    fill(this.frames, outermost, omittedFrames(moment.omittedFrames), ...inner);
    fill(this.heap, ...roots.map(tree));
    drawArrows(this.canvas, this.arrows);
    this.revealLastFrame();
  }

  private revealLastFrame(): void {
    const frame = this.frames.lastElementChild?.getBoundingClientRect();
    const view = this.element.getBoundingClientRect();
    if (frame === undefined || this.frames.childElementCount === 1) return;
    this.element.scrollTop += Math.min(frame.top - view.top, Math.max(frame.bottom - view.bottom, 0));
  }

  /** Picks out an object and all the arrows to it. */
  private light(target: EventTarget | null): void {
    const source = target instanceof Element ? target.closest<HTMLElement>("[data-to], [data-id]") : null;
    const id = source?.dataset.to ?? source?.dataset.id;
    for (const part of this.canvas.querySelectorAll<HTMLElement | SVGElement>("[data-to], [data-id]")) {
      part.classList.toggle("lit", id === (part.dataset.to ?? part.dataset.id));
    }
  }
}

function drawFrames(boxes: Boxes, { event, frames, value }: Moment, before: Moment | undefined): HTMLElement[] {
  const key = RESULT_NAMES[event];
  const result: Entry | undefined = key === undefined || value === undefined ? undefined : { key, value };
  return frames.map((frame, depth) => {
    const earlier = before?.frames.at(depth);
    const isLast = depth === frames.length - 1;
    const box = boxes.frame(frame, earlier?.name === frame.name ? earlier : undefined, isLast ? result : undefined);
    box.classList.toggle("has-result", isLast && result !== undefined);
    return box;
  });
}
