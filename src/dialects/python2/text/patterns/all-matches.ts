/** The operations that go through every match, by 2.7's rules for empty ones. */

import { callImported } from "../../../../modules/imported.ts";
import { Match } from "../../../../modules/sre/match.ts";
import { groupText, type Pattern } from "../../../../modules/sre/pattern.ts";
import { callMethod } from "../../../../runtime/attributes/get.ts";
import { checkSize } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee, isCallable } from "../../../../runtime/special.ts";
import { None, PyList, strValue } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { joinItems } from "../join.ts";
import { OldScanner } from "./pattern.ts";

/** An empty match splits nothing. */
export function splitAtMatches(pattern: Pattern, source: Value, maxsplit: Value): Value {
  let remaining = sizeArgument(maxsplit) || Number.POSITIVE_INFINITY;
  const subject = pattern.subject(source);
  const { registers } = pattern.program;
  const parts: Value[] = [];
  let rest = 0;
  for (const scanner = new OldScanner(pattern, subject); remaining > 0 && scanner.advance(); ) {
    if (registers[0] === registers[1]) continue;
    checkSize(parts.push(subject.slice(rest, registers[0])));
    for (let group = 1; group <= pattern.groupCount; group++) parts.push(groupText(subject, registers, group) ?? None);
    rest = scanner.position;
    remaining--;
  }
  parts.push(subject.slice(rest, subject.end));
  return new PyList(parts);
}

/** A function of the match, or the very replacement. `re` parses a template. */
function preparedReplacement(pattern: Pattern, given: Value): Value {
  if (isCallable(given) || strValue(given)?.includes("\\") === false) return given;
  return callImported("re", "_subx", pattern, given);
}

/** An empty match right after another match is not replaced. */
export function substitute(pattern: Pattern, given: Value, source: Value, most: Value): [result: Value, count: number] {
  const limit = sizeArgument(most) || Number.POSITIVE_INFINITY;
  const replacement = preparedReplacement(pattern, given);
  const replace = isCallable(replacement) ? callee(replacement) : undefined;
  const subject = pattern.subject(source);
  const parts: Value[] = [];
  let rest = 0;
  let count = 0;
  for (const scanner = new OldScanner(pattern, subject); count < limit && scanner.advance(); ) {
    const { 0: start, 1: end } = pattern.program.registers;
    if (end === rest && count > 0) continue;
    const match = replace === undefined ? None : new Match(pattern, subject);
    if (rest < start) parts.push(subject.slice(rest, start));
    const part = replace?.call(match) ?? replacement;
    if (part !== None) checkSize(parts.push(part));
    rest = end;
    count++;
  }
  if (rest < subject.end) parts.push(subject.slice(rest, subject.end));
  return [
    typeof source === "string" ? joinItems("", parts) : callMethod(subject.slice(0, 0), "join", new PyList(parts)),
    count,
  ];
}
