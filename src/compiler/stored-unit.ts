/**
 * A module's units as the text of one JavaScript function, which returns the module's own unit.
 *
 * Each body is a function inside its parent's. So V8 compiles only those that are used, and can cache them as a whole.
 */
import type { CodeUnit } from "./unit.ts";

/** An object literal with the fields of `data`, and more fields that are given as code. */
function literal(data: object, ...more: string[]): string {
  const fields = JSON.stringify(data).slice(1, -1);
  return `{${[...(fields === "" ? [] : [fields]), ...more]}}`;
}

function unitLiteral({ body, ...description }: CodeUnit): string {
  const { javascript, spans, children, ...rest } = typeof body === "function" ? body() : body;
  const compiled = literal(
    rest,
    `get spans(){return[${spans}]}`,
    `children:[${children.map(unitLiteral)}]`,
    `javascript:(function(runtime,link){${javascript}})`,
  );
  return literal(description, `body(){return${compiled}}\n`);
}

export function storeUnit(root: CodeUnit): string {
  return `(function(){return${unitLiteral(root)}})`;
}
