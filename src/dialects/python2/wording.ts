/** Turning the errors of shared native code into 2.7's. What a program raises itself is never touched. */

import { PyException } from "../../runtime/exceptions/exception.ts";
import { KeyErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { tupleOf } from "../../runtime/values.ts";

/** `replacement` may use `$1` and its kin. `newClass` is for an error that 2.7 raises as another class. */
export type Rewording = readonly [errorClass: PyType, pattern: RegExp, replacement: string, newClass?: PyType];

type Outcome = readonly [errorClass: PyType, message: string];

interface Rules {
  readonly list: Rewording[];
  /** A loop that catches an error usually meets the same few messages, which need not be matched again. */
  readonly recent: Map<string, Outcome>;
}

/** Fields are replaced and never changed, so one empty record can mark every native error. */
const NATIVE = {};
const MAX_RECENT = 256;
const rulesByClass = new Map<PyType, Rules>();
const substitutes = new Map<PyType, PyType>();

/** Registers rules. Only one applies to a message: the first that matches, in the latest call that has any that does. */
export function reword(...rules: Rewording[]): void {
  for (const rule of rules.toReversed()) {
    const known: Rules = rulesByClass.get(rule[0]) ?? { list: [], recent: new Map() };
    known.list.unshift(rule);
    known.recent.clear();
    rulesByClass.set(rule[0], known);
  }
}

/** Makes native code raise another class in place of one that 2.7 lacks. Rules may name either class. */
export function substituteClass(absent: PyType, substitute: PyType): void {
  substitutes.set(absent, substitute);
}

function applyRules(type: PyType, message: string): Outcome | undefined {
  const rules = rulesByClass.get(type);
  if (rules === undefined) return undefined;
  let outcome = rules.recent.get(message);
  if (outcome === undefined) {
    const rule = rules.list.find(([, pattern]) => pattern.test(message));
    outcome = rule === undefined ? [type, message] : [rule[3] ?? type, message.replace(rule[1], rule[2])];
    if (rules.recent.size >= MAX_RECENT) rules.recent.clear();
    rules.recent.set(message, outcome);
  }
  return outcome;
}

export function rewordedError(type: PyType, args: Value[]): PyException {
  const message = args[0];
  // A missing key is the commonest error that programs catch, and has no words.
  if (type === KeyErrorType && typeof message !== "string") return nativeError(type, args);
  const outcome = args.length === 1 && typeof message === "string" ? applyRules(type, message) : undefined;
  const chosen = outcome?.[0] ?? type;
  const worded = outcome === undefined ? args : [outcome[1]];
  const substitute = substitutes.get(chosen);
  if (substitute !== undefined) return rewordedError(substitute, worded);
  return nativeError(chosen, worded);
}

/** An error that is in 2.7's words already, and that a rule might mistake for one of 3.13's. */
export function verbatimError(type: PyType, ...args: Value[]): PyException {
  return nativeError(type, args);
}

function nativeError(type: PyType, args: Value[]): PyException {
  const error = new (classFor(type, PyException))(tupleOf(args));
  error.fields = NATIVE;
  return error;
}

/** Whether native code made an error. 2.7 has only its message then, which it may still add to. */
export function isNativeError(error: PyException): boolean {
  return error.fields === NATIVE;
}
