/** An arrow from each reference to the box of its object, once the browser has laid both out. */
import { fill, shape } from "../dom.ts";
import { type Box, findRoute, type Route } from "./routes.ts";

const HALF_HEAD_WIDTH = 0.27;

function arrow({ path, neck, tip }: Route, id: number): SVGElement {
  const head = `M${tip.x} ${tip.y}L${neck.x} ${neck.y - HALF_HEAD_WIDTH}v${2 * HALF_HEAD_WIDTH}z`;
  return shape("g", { "data-to": id }, shape("path", { d: path }), shape("path", { class: "head", d: head }));
}

export function drawArrows(canvas: HTMLElement, layer: SVGElement): void {
  const origin = canvas.getBoundingClientRect();
  if (origin.width === 0) return;
  const unit = Number.parseFloat(getComputedStyle(canvas).fontSize);
  const measure = (part: Element): Box => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const [x, y] = [(at: number) => (at - origin.left) / unit, (at: number) => (at - origin.top) / unit];
    return { left: x(left), right: x(right), top: y(top), bottom: y(bottom) };
  };
  const parts = [...canvas.querySelectorAll<HTMLElement>(".box")];
  const boxes = parts.map(measure);
  const arrows = parts.flatMap((part, index) =>
    [...part.querySelectorAll<HTMLElement>(".reference")].map((reference) => {
      const { left, right, top, bottom } = measure(reference);
      const dot = { x: (left + right) / 2, y: (top + bottom) / 2 };
      const target = boxes[parts.findIndex(({ dataset }) => dataset.id === reference.dataset.to)];
      const id = Number(reference.dataset.to);
      return arrow(findRoute({ dot, source: boxes[index], target, id }, boxes), id);
    }),
  );
  fill(layer, shape("g", { transform: `scale(${unit})` }, ...arrows));
}
