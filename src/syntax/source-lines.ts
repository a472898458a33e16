/** Lines and offsets for error reports. CPython measures columns in UTF-8 bytes, and some reports show it. */

export function normalizeNewlines(source: string): string {
  return source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
}

/** The offset just past the line that holds a position, with its newline. */
export function endOfLine(source: string, position: number): number {
  return source.indexOf("\n", position) + 1 || source.length;
}

/** The text of a line, with its newline if it has one. */
export function lineText(source: string, line: number): string {
  let start = 0;
  for (let current = 1; current < line; current++) start = endOfLine(source, start);
  return source.slice(start, endOfLine(source, start));
}

export function withoutNewline(text: string): string {
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

function utf8Size(character: string): number {
  if (character.length === 2) return 4;
  const code = character.charCodeAt(0);
  if (code < 0x80) return 1;
  return code < 0x800 ? 2 : 3;
}

export function utf8Length(text: string): number {
  let length = 0;
  for (const character of text) length += utf8Size(character);
  return length;
}

export function countCharacters(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** The offset in bytes, counted from 1, of a column. A token without a column gives 0. */
export function byteOffset(source: string, line: number, column: number): number {
  return column < 0 ? 0 : utf8Length(lineText(source, line).slice(0, column)) + 1;
}

/** Converts an offset in bytes to one in characters, at most one past the end of the text. */
export function characterOffset(text: string, offset: number): number {
  if (offset <= 0) return offset;
  let characters = 0;
  let bytes = 0;
  for (const character of text) {
    characters++;
    bytes += utf8Size(character);
    if (bytes >= offset) return characters;
  }
  return characters + 1;
}
