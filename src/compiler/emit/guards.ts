/** Operands with what inference knows of them, and tests that vanish when it knows the answer. */
import type { Span } from "../../syntax/tree.ts";
import type { Literal, Operation } from "../ir.ts";
import { ANY, boxed, canBe, isOnly, LIST, OBJECT, SMALL_INT, STR, TUPLE, type TypeSet, UNBOUND } from "../type-set.ts";
import { labelName, localName, member, type Output } from "./output.ts";

export interface Typed {
  readonly code: string;
  readonly types: TypeSet;
  readonly literal: Literal | undefined;
}

/** One operation, ready to be emitted. */
export interface Site {
  readonly output: Output;
  readonly operands: readonly Typed[];
  readonly span: Span;
}

export function siteOf(output: Output, operation: Operation): Site {
  const types = operation.types ?? operation.operands.map(() => ANY | UNBOUND);
  const operands = operation.operands.map((operand, index) => ({
    code: output.operand(operand),
    types: types[index],
    literal: operand.kind === "constant" ? operand.literal : undefined,
  }));
  output.isHot = operation.isHot;
  return { output, operands, span: operation.span };
}

/** The site as it is once its operands have boxes. */
export function withBoxes(site: Site): Site {
  return { ...site, operands: site.operands.map((operand) => ({ ...operand, types: boxed(operand.types) })) };
}

export function codes(operands: readonly Typed[]): string[] {
  return operands.map(({ code }) => code);
}

/** JavaScript for a test, or its outcome if that is known already. */
export type Guard = string | boolean;

function guard(operand: Typed, wanted: TypeSet, test: () => string): Guard {
  return canBe(operand.types, wanted) && (isOnly(operand.types, wanted) || test());
}

export const isSmallInt = (value: Typed): Guard => guard(value, SMALL_INT, () => `typeof ${value.code}==="number"`);
export const isStr = (value: Typed): Guard => guard(value, STR, () => `typeof ${value.code}==="string"`);
// V8 answers this from the shape. `typeof` takes a dozen instructions, and makes it allocate what it could do without.
export const isObject = (value: Typed): Guard => guard(value, OBJECT, () => `${member(value.code, "isObject")}===true`);
// A list that is known to be exact is still tested, since it may be holding its floats unboxed.
export const isList = ({ code, types }: Typed): Guard => canBe(types, LIST) && `${member(code, "isExactList")}===true`;
/** An exact list or tuple whose `items` can be read directly. */
export const hasItems = ({ code, types }: Typed): Guard =>
  canBe(types, LIST | TUPLE) && (isOnly(types, TUPLE) || `${member(code, "hasPlainItems")}===true`);

export function constantNumber({ literal }: Typed): number | undefined {
  return literal?.kind === "int" && typeof literal.value === "number" ? literal.value : undefined;
}

/** A test on a small integer, settled now if it is a constant. */
export function whereNumber(value: Typed, holds: (number: number) => boolean, test: string): Guard {
  const known = constantNumber(value);
  return known === undefined ? test : holds(known);
}

export function all(...guards: Guard[]): Guard {
  if (guards.includes(false)) return false;
  const tests = new Set(guards.filter((each) => each !== true));
  return tests.size === 0 || [...tests].join("&&");
}

export type Case = readonly [Guard, () => string];

/** The value of the first case whose guard holds. */
export function choose(cases: readonly Case[], otherwise: () => string): string {
  const live = cases.filter(([test]) => test !== false);
  const certain = live.findIndex(([test]) => test === true);
  const tested = certain < 0 ? live : live.slice(0, certain);
  const last = certain < 0 ? otherwise() : live[certain][1]();
  return tested.length === 0 ? last : `(${tested.map(([test, value]) => `${test}?${value()}:`).join("")}${last})`;
}

/** Statements that jump to the enclosing handler with an exception that was handed back instead of thrown. */
export function onFailure(output: Output, attempt: string, result: string): string {
  const { catcher } = output;
  if (catcher === undefined) throw new Error("only code inside a try can expect a failure");
  const jump = `${localName(catcher.error)}=${output.call("takeFailure", "d")};break ${labelName(catcher.label)}`;
  return `if((x=${attempt})===void 0){${jump}}${result}=x;`;
}
