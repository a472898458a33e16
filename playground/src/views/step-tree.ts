/** How one line was evaluated, as a tree that folds. */
import type { Place, Step } from "amphis";
import { type Child, element } from "../dom.ts";
import { sentence } from "../wording.ts";

const TAGS: Partial<Record<Step["kind"], string>> = { method: "tried", skipped: "not evaluated" };

function describe({ kind, text, value, error }: Step): Child[] {
  const tag = TAGS[kind];
  return [
    tag !== undefined && element("span", "tag", tag),
    tag !== undefined && " ",
    kind === "rule" || kind === "effect" ? element("span", {}, ...sentence(text)) : element("code", {}, text),
    value !== undefined && element("span", "gave", " → ", element("code", {}, value)),
    error !== undefined && element("span", "raised", " raised ", element("code", {}, error)),
  ];
}

/** `point` hears of the place of the step that is under the pointer or has the focus. */
export function stepTree(steps: readonly Step[], point: (place: Place | undefined) => void): HTMLElement {
  const items = steps.map((step) => {
    const hasParts = step.steps.length > 0;
    const row = element(hasParts ? "summary" : "div", `step step-${step.kind}`, ...describe(step));
    for (const event of ["pointerenter", "focus"]) row.addEventListener(event, () => point(step.place));
    for (const event of ["pointerleave", "blur"]) row.addEventListener(event, () => point(undefined));
    return element("li", {}, hasParts ? element("details", { open: true }, row, stepTree(step.steps, point)) : row);
  });
  return element("ul", "steps", ...items);
}
