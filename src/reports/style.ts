/** Text for a terminal: its colours, its width, and keeping the program's text from being taken for commands. */
import { displayWidth } from "../tracebacks/width.ts";

export interface Style {
  readonly hasColour: boolean;
  /** The columns that sentences are wrapped to. */
  readonly width: number;
}

const CODES = { cause: "1;33", margin: "1;34", strong: "1", code: "36", value: "32", fault: "1;31", faint: "2" };

export type Role = keyof typeof CODES;

export function paint({ hasColour }: Style, role: Role, text: string): string {
  return hasColour && text !== "" ? `\x1b[${CODES[role]}m${text}\x1b[0m` : text;
}

function escapeOf(character: string): string {
  if (character === "\n") return "\\n";
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
}

/** Spells out the characters that would move the cursor, change colours or reorder a line. */
export function visible(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, escapeOf);
}

export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += /\p{Mn}/u.test(character) ? 0 : displayWidth(character);
  return width;
}

/** A sentence with its code picked out. */
export function prose(style: Style, sentence: string): string {
  return visible(sentence).replace(/`[^`]+`/g, (code) => paint(style, "code", code));
}

/** Sentences as lines of at most `width` columns. Code is never broken, so that it can be copied. */
export function wrapped(style: Style, sentences: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of visible(sentences).match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => prose(style, line));
}
