/** Quoted-printable text. All strings here are of bytes. */

import { isTrue } from "../../runtime/conversions.ts";
import type { Value } from "../../runtime/object.ts";
import { HEX, spell } from "./radix.ts";

export function fromQuoted(text: string, isHeader: Value): string {
  const spaced = isTrue(isHeader) ? text.replaceAll("_", " ") : text;
  return spaced.replace(/=(?:\n|\r[^\n]*\n?|=|[0-9a-f]{2}|$)/gi, (mark) => {
    if (mark === "==") return "=";
    return /^=[^\r\n]/.test(mark) ? String.fromCharCode(Number.parseInt(mark.slice(1), 16)) : "";
  });
}

const LONGEST_LINE = 76;

export function toQuoted(bytes: string, quotesTabs: Value, isText: Value, isHeader: Value): string {
  const [quotesBlanks, keepsLines, isInHeader] = [quotesTabs, isText, isHeader].map(isTrue);
  const newline = bytes[bytes.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const quoted = (byte: string): string => `=${spell(byte, HEX.toUpperCase())}`;
  const lines: string[] = [];
  let line = "";
  for (let i = 0; i < bytes.length; i++) {
    const [byte, next] = [bytes[i], bytes[i + 1]];
    if (keepsLines && (byte === "\n" || (byte === "\r" && next === "\n"))) {
      lines.push(line.replace(/[ \t]$/, quoted));
      i += byte === "\r" ? 1 : 0;
      line = "";
      continue;
    }
    const isBlank = byte === " " || byte === "\t";
    const isLoneDot = byte === "." && line === "" && "\n\r\0".includes(next ?? "");
    const isUnsafe = byte > "~" || byte === "=" || (byte === "_" && isInHeader) || isLoneDot;
    const isControl = isBlank ? quotesBlanks || next === undefined : byte < " " && !(keepsLines && byte === "\r");
    const piece = isUnsafe || isControl ? quoted(byte) : byte === " " && isInHeader ? "_" : byte;
    if (line.length + piece.length >= LONGEST_LINE && (piece.length > 1 || (next !== undefined && next !== "\n"))) {
      lines.push(`${line}=`);
      line = "";
    }
    line += piece;
  }
  return [...lines, line].join(newline);
}
