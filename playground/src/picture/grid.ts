/** An array as a grid, with the cells that a mask picked shaded. */
import type { HeapObject } from "amphis";
import { element, forScreenReaders } from "../dom.ts";

type HeapArray = Extract<HeapObject, { kind: "array" }>;

/** The indices of a row along every axis but the last. */
function rowLabel(row: number, shape: readonly number[]): string {
  const indices: number[] = [];
  let rest = row;
  for (const size of shape.slice(0, -1).reverse()) {
    indices.unshift(rest % size);
    rest = Math.floor(rest / size);
  }
  return indices.join(",");
}

export function arrayGrid({ dtype, shape, rows, mask }: HeapArray, before: HeapArray | undefined): HTMLElement {
  const hasRowLabels = shape.length > 1;
  const cell = (text: string, row: number, column: number): HTMLElement => {
    // An array of booleans is itself a mask.
    const isPicked = mask === undefined ? dtype === "bool" && text === "True" : mask.rows[row]?.[column] === true;
    const made = element("td", {}, text, isPicked && mask !== undefined && forScreenReaders(" (picked)"));
    made.classList.toggle("picked", isPicked);
    made.classList.toggle("changed", before !== undefined && before.rows[row]?.[column] !== text);
    return made;
  };
  const heads = (shape.length === 0 ? [] : (rows.at(0) ?? [])).map((_, at) =>
    element("th", { scope: "col" }, String(at)),
  );
  const body = rows.map((cells, row) => {
    const label = hasRowLabels && element("th", { scope: "row" }, rowLabel(row, shape));
    return element("tr", {}, label, ...cells.map((text, column) => cell(text, row, column)));
  });
  const head = heads.length > 0 && element("thead", {}, element("tr", {}, hasRowLabels && element("td"), ...heads));
  return element(
    "div",
    "array",
    element("table", "grid", head, element("tbody", {}, ...body)),
    element("p", {}, `${dtype}, shape (${shape.join(", ")}${shape.length === 1 ? "," : ""})`),
    mask && element("p", "mask", "mask ", element("code", {}, mask.source)),
  );
}
