/** Reading the templates of 2.7's `format`, which finds a field's closing brace before it looks inside the field. */
import { type BraceTemplate, type Field, type Piece, parseFieldPath } from "../../../formatting/brace-template.ts";

/** The offset of the brace that closes a field, or -1. */
function endOfField(template: string, start: number): number {
  for (let offset = start, depth = 1; offset < template.length; offset++) {
    if (template[offset] === "{") depth++;
    else if (template[offset] === "}" && --depth === 0) return offset;
  }
  return -1;
}

/** The field, or what is wrong with it. */
function readField(text: string): Field | string {
  const [, name, bang, conversion, rest] = /^([^!:]*)(?:(!)(.)?)?(.*)$/su.exec(text) ?? [];
  if (bang !== undefined && conversion === undefined) return "end of format while looking for conversion specifier";
  if (rest !== "" && rest[0] !== ":") return "expected ':' after format specifier";
  return {
    name,
    path: parseFieldPath(name),
    conversion: conversion === "\0" ? undefined : conversion,
    spec: rest.slice(1),
    hasNestedFields: text.includes("{"),
  };
}

export function parseOldBraceTemplate(template: string): BraceTemplate {
  const pieces: Piece[] = [];
  for (let start = 0; start < template.length; ) {
    let at = start;
    while (at < template.length && template[at] !== "{" && template[at] !== "}") at++;
    const brace = template.charAt(at);
    if (template.charAt(at + 1) === brace) {
      pieces.push({ literal: template.slice(start, at + 1), field: undefined });
      start = at + 2;
      continue;
    }
    if (brace === "}" || at + 1 === template.length)
      return { pieces, fault: `Single '${brace}' encountered in format string` };
    const end = endOfField(template, at + 1);
    const field = end < 0 ? "unmatched '{' in format" : readField(template.slice(at + 1, end));
    if (typeof field === "string") return { pieces, fault: field };
    pieces.push({ literal: template.slice(start, at), field });
    start = end + 1;
  }
  return { pieces, fault: undefined };
}
