/** The way that an arrow takes: one curve if no box is in its way, and otherwise along the lanes between boxes. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Box = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

export interface Route {
  /** SVG's path data, up to the back of the arrow's head. */
  readonly path: string;
  readonly neck: Point;
  readonly tip: Point;
}

export interface Ends {
  readonly dot: Point;
  /** The box that the dot is in. */
  readonly source: Box;
  readonly target: Box;
  /** The target's number. Arrows to different targets keep a little apart. */
  readonly id: number;
}

// All lengths here are in units of the font's size.
const HEAD_LENGTH = 0.55;
const TITLE_MIDDLE = 0.8;
const LEAST_BEND = 1.4;
const CORNER = 0.6;
const LANE_MARGIN = 0.5;
const SPREAD = 0.22;
const CURVE_SAMPLES = 16;
const MAX_LANES = 16;

/** Whether the rectangle that two points span overlaps a box. */
function meets(one: Point, other: Point, box: Box): boolean {
  const isBeside = Math.max(one.x, other.x) <= box.left || Math.min(one.x, other.x) >= box.right;
  return !isBeside && Math.max(one.y, other.y) > box.top && Math.min(one.y, other.y) < box.bottom;
}

function countCrossings(points: readonly Point[], boxes: readonly Box[]): number {
  return boxes.filter((box) => points.some((point, index) => index > 0 && meets(points[index - 1], point, box))).length;
}

function between(one: Point, other: Point, share: number): Point {
  return { x: one.x + (other.x - one.x) * share, y: one.y + (other.y - one.y) * share };
}

function pointOnCurve(controls: readonly Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  return pointOnCurve(
    controls.slice(1).map((point, index) => between(controls[index], point, share)),
    share,
  );
}

const spelt = ({ x, y }: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

function withRoundCorners(points: readonly Point[]): string {
  const near = (corner: Point, other: Point): Point =>
    between(corner, other, Math.min(CORNER / Math.hypot(other.x - corner.x, other.y - corner.y), 0.5));
  const corners = points.slice(1, -1).map((corner, index) => {
    return `L${spelt(near(corner, points[index]))}Q${spelt(corner)} ${spelt(near(corner, points[index + 2]))}`;
  });
  return `M${spelt(points[0])}${corners.join("")}L${spelt(points[points.length - 1])}`;
}

function arrival(target: Box, side: "left" | "right"): Pick<Route, "neck" | "tip"> {
  const tip = { x: target[side], y: target.top + TITLE_MIDDLE };
  return { tip, neck: { x: tip.x + (side === "left" ? -HEAD_LENGTH : HEAD_LENGTH), y: tip.y } };
}

/** A target that is not ahead is reached from its right. */
function curve({ dot, source, target }: Ends, others: readonly Box[]): Route | undefined {
  const isAhead = target.left > source.right;
  const { neck, tip } = arrival(target, isAhead ? "left" : "right");
  const reach = Math.max((neck.x - dot.x) / 2, LEAST_BEND);
  const outermost = Math.max(source.right, neck.x) + LEAST_BEND;
  const [leaving, arriving] = isAhead ? [dot.x + reach, neck.x - reach] : [outermost, outermost];
  const controls = [dot, { x: leaving, y: dot.y }, { x: arriving, y: neck.y }, neck];
  const samples = Array.from({ length: CURVE_SAMPLES + 1 }, (_, step) => pointOnCurve(controls, step / CURVE_SAMPLES));
  if (target.right < source.left || countCrossings(samples, others) > 0) return undefined;
  return { path: `M${spelt(dot)}C${controls.slice(1).map(spelt).join(" ")}`, neck, tip };
}

function detour({ dot, source, target, id }: Ends, boxes: readonly Box[]): Route {
  const shift = ((id % 3) - 1) * SPREAD;
  const { neck, tip } = arrival(target, "left");
  const [out, back] = [source.right + 2 * LANE_MARGIN + shift, neck.x - LANE_MARGIN + shift];
  const length = (lane: number): number => Math.abs(lane - dot.y) + Math.abs(lane - neck.y);
  const lanes = [...new Set(boxes.flatMap(({ top, bottom }) => [top - LANE_MARGIN, bottom + LANE_MARGIN]))];
  const nearest = lanes.sort((one, other) => length(one) - length(other)).slice(0, MAX_LANES);
  const ways = nearest.map((lane) => {
    const y = lane + shift;
    const turns = [{ x: out, y: dot.y }, { x: out, y }, { x: back, y }, { x: back, y: neck.y }, neck];
    return { turns, crossings: countCrossings(turns, boxes) };
  });
  const best = ways.reduce((chosen, way) => (way.crossings < chosen.crossings ? way : chosen));
  return { path: withRoundCorners([dot, ...best.turns]), neck, tip };
}

export function findRoute(ends: Ends, boxes: readonly Box[]): Route {
  const others = boxes.filter((box) => box !== ends.source && box !== ends.target);
  return curve(ends, others) ?? detour(ends, boxes);
}
