/** Fitting text to a width. */
import { strLength } from "../../runtime/strings.ts";
import { repeatText, TextBuilder } from "./building.ts";

export function padStart(text: string, width: number, fill: string): string {
  return repeatText(fill, width - strLength(text)) + text;
}

export function padEnd(text: string, width: number, fill: string): string {
  return text + repeatText(fill, width - strLength(text));
}

/** An odd amount of padding leans left when the width is odd, and right when it is even. */
export function center(text: string, width: number, fill: string): string {
  const padding = width - strLength(text);
  if (padding <= 0) return text;
  const before = width % 2 === 1 ? Math.ceil(padding / 2) : Math.floor(padding / 2);
  return repeatText(fill, before) + text + repeatText(fill, padding - before);
}

export function padWithZeros(text: string, width: number): string {
  const hasSign = text.startsWith("-") || text.startsWith("+");
  return hasSign ? text[0] + padStart(text.slice(1), width - 1, "0") : padStart(text, width, "0");
}

export function expandTabs(text: string, tabSize: number): string {
  if (!text.includes("\t")) return text;
  const result = new TextBuilder();
  let column = 0;
  for (const character of text) {
    if (character === "\t") {
      const gap = tabSize > 0 ? tabSize - (column % tabSize) : 0;
      result.add(repeatText(" ", gap));
      column += gap;
    } else {
      result.add(character);
      column = character === "\n" || character === "\r" ? 0 : column + 1;
    }
  }
  return result.finish();
}
