import { shape } from "./dom.ts";

/** Strokes on a grid of 24 by 24. */
const PATHS = {
  run: "M7 4.5v15l12-7.5z",
  stop: "M6 6h12v12H6z",
  examples: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  drafts: "M8 3h8l4 4v10H8zM4 7v14h12",
  open: "M3 19V5h6l2 3h10v11z",
  save: "M12 4v11M7 10l5 5 5-5M4 20h16",
  share: "M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2",
  theme: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18v18M12 8h8M12 12h9M12 16h8",
  close: "M6 6l12 12M18 6L6 18",
  output: "M4 7l5 5-5 5M12 18h8",
  explain: "M9 21h6M9 17c0-3-3.5-4-3.5-8a6.5 6.5 0 0 1 13 0c0 4-3.5 5-3.5 8z",
  step: "M3 20h6v-6h6V8h6V3",
  compare: "M3 5h7v14H3zM14 5h7v14h-7z",
  first: "M6 5v14M18 5l-7 7 7 7",
  back: "M15 5l-7 7 7 7",
  forward: "M9 5l7 7-7 7",
  last: "M18 5v14M6 5l7 7-7 7",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: "0 0 24 24", "aria-hidden": "true" };
  return shape("svg", attributes, shape("path", { d: PATHS[name] }));
}
