/** The operations that go through every match in a subject. */

import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { isCallable } from "../../runtime/special.ts";
import { None, PyList, PyTuple, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { findBytes } from "../../types/bytes/buffer.ts";
import { Match } from "./match.ts";
import { groupText, groupTexts, type Pattern } from "./pattern.ts";
import { Scanner } from "./scanner.ts";
import type { Subject } from "./subject.ts";
import { compileTemplate, joinParts } from "./template.ts";

export function findAll(pattern: Pattern, subject: Subject, scanner = new Scanner(pattern, subject)): Value {
  const { groupCount, program } = pattern;
  const empty = subject.slice(0, 0);
  const found: Value[] = [];
  for (; scanner.advance(); checkSize(found.length)) {
    if (groupCount <= 1) found.push(groupText(subject, program.registers, groupCount) ?? empty);
    else found.push(new PyTuple(groupTexts(pattern, subject, program.registers, empty)));
  }
  return new PyList(found);
}

/** How many matches to use, given an argument for which 0 means all of them. */
function matchLimit(count: Value): number {
  return toCSize(count) || Number.POSITIVE_INFINITY;
}

export function splitAtMatches(pattern: Pattern, source: Value, maxsplit: Value): Value {
  const limit = matchLimit(maxsplit);
  const subject = pattern.subject(source);
  const scanner = new Scanner(pattern, subject);
  const { registers } = pattern.program;
  const parts: Value[] = [];
  let rest = 0;
  for (let count = 0; count < limit && scanner.advance(); count++) {
    checkSize(parts.push(subject.slice(rest, registers[0])));
    for (let group = 1; group <= pattern.groupCount; group++) parts.push(groupText(subject, registers, group) ?? None);
    rest = scanner.position;
  }
  parts.push(subject.slice(rest, subject.end));
  return new PyList(parts);
}

const BACKSLASH = 0x5c;

/** Gives what replaces the match that is in the registers. */
function replacer(pattern: Pattern, replacement: Value): (subject: Subject) => Value {
  if (typeof replacement === "object" && isCallable(replacement)) {
    return (subject) => replacement.call(new Match(pattern, subject));
  }
  const hasEscapes = strValue(replacement)?.includes("\\") ?? findBytes(replacement)?.includes(BACKSLASH);
  if (hasEscapes === false) return () => replacement;
  const template = compileTemplate(pattern, replacement);
  return (subject) => template.expand(pattern, subject, pattern.program.registers);
}

export function substitute(
  pattern: Pattern,
  replacement: Value,
  source: Value,
  most: Value,
): [result: Value, count: number] {
  const limit = matchLimit(most);
  const replace = replacer(pattern, replacement);
  const subject = pattern.subject(source);
  const scanner = new Scanner(pattern, subject);
  const parts: Value[] = [];
  let rest = 0;
  let count = 0;
  for (; count < limit && scanner.advance(); count++) {
    const start = pattern.program.registers[0];
    if (rest < start) parts.push(subject.slice(rest, start));
    const part = replace(subject);
    if (part !== None) checkSize(parts.push(part));
    rest = scanner.position;
  }
  if (rest < subject.end) parts.push(subject.slice(rest, subject.end));
  return [joinParts(parts, subject.isBytes), count];
}
