/**
 * A module's units as one text, from which each body is read only when it is first needed.
 *
 * A body is a line of JSON, with its spans and its children, and then its JavaScript. Children come before their
 * parents, and the last line is the module's own unit.
 */
import type { CodeUnit, CompiledBody } from "./unit.ts";

/** A unit that has, for its body, where that starts and ends in the text. */
type StoredUnit = Omit<CodeUnit, "body"> & { readonly body: readonly [start: number, end: number] };

export function storeUnit(root: CodeUnit): string {
  let text = "";
  const store = (unit: CodeUnit): StoredUnit => {
    const { javascript, children, ...rest } = typeof unit.body === "function" ? unit.body() : unit.body;
    const heading = JSON.stringify({ ...rest, children: children.map(store) });
    const start = text.length;
    text += `${heading}\n${javascript}\n`;
    return { ...unit, body: [start, text.length - 1] };
  };
  const lastLine = JSON.stringify(store(root));
  return text + lastLine;
}

export function restoreUnit(text: string): CodeUnit {
  const restore = (unit: StoredUnit): CodeUnit => ({ ...unit, body: () => readBody(...unit.body) });
  const readBody = (start: number, end: number): CompiledBody => {
    const headingEnd = text.indexOf("\n", start);
    const heading = JSON.parse(text.slice(start, headingEnd));
    return { ...heading, children: heading.children.map(restore), javascript: text.slice(headingEnd + 1, end) };
  };
  return restore(JSON.parse(text.slice(text.lastIndexOf("\n") + 1)));
}
