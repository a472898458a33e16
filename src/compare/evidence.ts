/** Whether two runs did the same, as far as anyone outside them could tell. */
import { decodeText } from "../embedding/content.ts";
import { maskAccidents, maskOutput } from "./masks.ts";
import type { Downfall, Evidence } from "./recording/testimony.ts";
import type { ByDialect } from "./results.ts";
import { areSameBytes, type Change } from "./running/overlay.ts";
import type { Run } from "./running/run.ts";

/** Bytes that are not UTF-8 become characters that no text has, so that they stay apart. */
function decoded(data: Uint8Array): string {
  return (
    decodeText(data) ?? Array.from(data, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join("")
  );
}

/** With their line ends, and without what is masked. */
export function linesOf(data: Uint8Array): string[] {
  return maskOutput(decoded(data)).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function firstDifferentLine(left: Uint8Array, right: Uint8Array): number | undefined {
  if (areSameBytes(left, right)) return undefined;
  const [old, current] = [linesOf(left), linesOf(right)];
  const index = old.findIndex((line, position) => line !== current[position]);
  if (index >= 0) return index;
  return current.length > old.length ? old.length : undefined;
}

function isSameChange(left: Change | undefined, right: Change | undefined): boolean {
  if (typeof left !== "object" || typeof right !== "object") return left === right;
  return firstDifferentLine(left, right) === undefined;
}

export function changesOf({ changes }: Run): Map<string, Change> {
  return new Map([...changes].map(([path, change]) => [maskAccidents(path), change]));
}

/** The wording of an error is the interpreter's own business, unless the program chose it. */
function isSameDownfall(old: Downfall | undefined, current: Downfall | undefined): boolean {
  if (old === undefined || current === undefined) return old === current;
  const isOwnWording = /\b(?:raise\s+\S|assert\b)/.test(old.lineText) || old.family === "KeyError";
  const isSamePlace = old.file === current.file && old.lineInFile === current.lineInFile;
  const isSameMessage = !isOwnWording || maskAccidents(old.message) === maskAccidents(current.message);
  return old.family === current.family && isSamePlace && isSameMessage;
}

/** Gives nothing if they did the same. */
export function evidenceOf({ "2.7": old, "3.13": current }: ByDialect<Run>): Evidence | undefined {
  const lines = {
    stdout: firstDifferentLine(old.stdout, current.stdout),
    stderr: firstDifferentLine(old.stderr, current.stderr),
  };
  const [left, right] = [changesOf(old), changesOf(current)];
  const changed = new Set([...left.keys(), ...right.keys()]);
  const paths = [...changed].filter((path) => !isSameChange(left.get(path), right.get(path)));
  const endsDifferently = old.exitCode !== current.exitCode || !isSameDownfall(old.downfall, current.downfall);
  const differs = (lines.stdout ?? lines.stderr) !== undefined || paths.length > 0 || endsDifferently;
  return differs ? { lines, paths, endsDifferently } : undefined;
}
