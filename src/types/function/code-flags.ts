import type { CodeUnit } from "../../compiler/unit.ts";

export const ITERABLE_COROUTINE = 0x100;
export const FUTURE_ANNOTATIONS = 0x1000000;
const VARARGS = 0x4;
const VARKEYWORDS = 0x8;
const NESTED = 0x10;
const COROUTINE = 0x80;
const OWN_LOCALS = 0x3;

const KIND_FLAGS: Readonly<Record<CodeUnit["kind"], number>> = {
  module: 0,
  class: 0,
  function: OWN_LOCALS,
  generator: OWN_LOCALS | 0x20,
  coroutine: OWN_LOCALS | COROUTINE,
  "async-generator": OWN_LOCALS | 0x200,
};

/** `co_flags`. */
export function codeFlags(unit: CodeUnit): number {
  return (
    KIND_FLAGS[unit.kind] |
    (unit.awaits ? COROUTINE : 0) |
    (unit.hasVarargs ? VARARGS : 0) |
    (unit.hasVarkeywords ? VARKEYWORDS : 0) |
    (unit.isNested && unit.kind !== "class" ? NESTED : 0) |
    (unit.isIterableCoroutine ? ITERABLE_COROUTINE : 0) |
    (unit.futureAnnotations ? FUTURE_ANNOTATIONS : 0)
  );
}
