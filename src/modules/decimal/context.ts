/** A context's attributes, and which context is the current one. */

import type { Member } from "../../runtime/define/methods.ts";
import { methods } from "../../runtime/define/methods.ts";
import { attributeError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { intValue, None, narrow, PyList, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { reduction } from "../../types/object/reduction.ts";
import { ContextVariable, currentContext } from "../contextvars/context.ts";
import type { Rounding } from "./rounding.ts";
import { Condition, MAX_EXPONENT, ROUNDINGS, Settings } from "./rounding.ts";
import { bitsOf, bitsOfMapping, signalsIn, viewOfSignals } from "./signals.ts";

export const DecimalContextType = nativeType("Context", Settings, {
  module: "decimal",
  doc: "The precision, rounding, limits and traps of decimal arithmetic, and the flags that it has raised.",
});

export const defaultContext = new Settings();
export const basicContext = Object.assign(new Settings(), {
  precision: 9n,
  rounding: "HALF_UP",
  traps: defaultContext.traps | Condition.Underflow | Condition.Clamped,
});
export const extendedContext = Object.assign(new Settings(), { precision: 9n, traps: 0 });

const variable = new ContextVariable("current_context", undefined);

function freshCopy(template: Settings): Settings {
  return Object.assign(new Settings().copyFrom(template), { flags: 0 });
}

export function currentSettings(): Settings {
  const { values } = currentContext();
  // Few programs have another variable, and then no hashing is needed.
  const found = values.keys[0] === variable ? values.valueAt(0) : values.get(variable);
  if (found instanceof Settings) return found;
  const made = freshCopy(defaultContext);
  currentContext().values.set(variable, made);
  return made;
}

export function setContext(context: Value): Value {
  if (!(context instanceof Settings)) throw typeError("argument must be a context");
  const isTemplate = [defaultContext, basicContext, extendedContext].includes(context);
  currentContext().values.set(variable, isTemplate ? freshCopy(context) : context);
  return None;
}

export function optionalContext(context: Value): Settings {
  if (context instanceof Settings) return context;
  if (context === None) return currentSettings();
  throw typeError("optional argument must be a context");
}

export function toRounding(value: Value): Rounding {
  const rounding = ROUNDINGS.find((name) => `ROUND_${name}` === strValue(value));
  if (rounding !== undefined) return rounding;
  throw typeError(
    "valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]",
  );
}

interface Attribute {
  readonly doc: string;
  get(self: Settings): Value;
  assign(self: Settings, value: Value): void;
}

type Limit = "precision" | "minExponent" | "maxExponent" | "capitals" | "clamp";

function limit(field: Limit, least: bigint, most: bigint, complaint: string, doc: string): Attribute {
  return {
    doc,
    get: (self) => narrow(self[field]),
    assign(self, value) {
      const whole = intValue(value);
      if (whole === undefined) throw typeError("an integer is required");
      toCSize(whole);
      if (whole < least || whole > most) throw valueError(complaint);
      self[field] = BigInt(whole);
    },
  };
}

const signalSet = (field: "flags" | "traps", doc: string): Attribute => ({
  doc,
  get: (self) => viewOfSignals(self, field),
  assign(self, value) {
    self[field] = bitsOfMapping(value);
  },
});

/** In the order of the constructor's parameters. */
const ATTRIBUTES: Record<string, Attribute> = {
  prec: limit(
    "precision",
    1n,
    MAX_EXPONENT,
    "valid range for prec is [1, MAX_PREC]",
    "How many digits a result keeps.",
  ),
  rounding: {
    doc: "Which way a result is rounded.",
    get: (self) => `ROUND_${self.rounding}`,
    assign(self, value) {
      self.rounding = toRounding(value);
    },
  },
  Emin: limit(
    "minExponent",
    -MAX_EXPONENT,
    0n,
    "valid range for Emin is [MIN_EMIN, 0]",
    "The least exponent of a normal number.",
  ),
  Emax: limit("maxExponent", 0n, MAX_EXPONENT, "valid range for Emax is [0, MAX_EMAX]", "The greatest exponent."),
  capitals: limit("capitals", 0n, 1n, "valid values for capitals are 0 or 1", "Whether an exponent is written with E."),
  clamp: limit("clamp", 0n, 1n, "valid values for clamp are 0 or 1", "Whether exponents are kept to Etop()."),
  flags: signalSet("flags", "The signals that have occurred."),
  traps: signalSet("traps", "The signals that raise."),
};
export const SETTINGS_SIGNATURE = Object.keys(ATTRIBUTES)
  .map((name) => `${name}=None`)
  .join(", ");

export function configure(settings: Settings, ...values: Value[]): Value {
  for (const [index, [name, { assign }]] of Object.entries(ATTRIBUTES).entries()) {
    const value = values[index];
    if (value instanceof PyList && (name === "flags" || name === "traps")) {
      settings[name] = value.items.reduce<number>((set, signal) => set | bitsOf(signal), 0);
    } else if (value !== None) assign(settings, value);
  }
  return None;
}

/** The order in which CPython lists conditions. `InvalidOperation` goes where the first of its own does. */
const LISTED = [
  Condition.Clamped,
  Condition.ConversionSyntax,
  Condition.DivisionByZero,
  Condition.DivisionImpossible,
  Condition.DivisionUndefined,
  Condition.Inexact,
  Condition.InvalidOperation,
  Condition.FloatOperation,
  Condition.Overflow,
  Condition.Rounded,
  Condition.Subnormal,
  Condition.Underflow,
];

function listed(set: number): string {
  return `[${[...new Set(LISTED.flatMap((bit) => signalsIn(bit & set)))].map(({ name }) => name).join(", ")}]`;
}

function describe(self: Settings): string {
  const { precision, rounding, minExponent, maxExponent, capitals, clamp } = self;
  const limits = `Emin=${minExponent}, Emax=${maxExponent}, capitals=${capitals}, clamp=${clamp}`;
  return `Context(prec=${precision}, rounding=ROUND_${rounding}, ${limits}, flags=${listed(self.flags)}, traps=${listed(self.traps)})`;
}

function refuseDeletion(): never {
  throw attributeError("context attributes cannot be deleted");
}

const copying: Member<Settings> = {
  doc: "A context with the same settings and flags.",
  call: (self) => new Settings().copyFrom(self),
};

const clearing = (field: "flags" | "traps"): Member<Settings> => ({
  doc: `Sets all the ${field} to False.`,
  call(self) {
    self[field] = 0;
    return None;
  },
});

export const settingsMethods = methods(DecimalContextType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Settings))().copyFrom(defaultContext) },
  __init__: { signature: SETTINGS_SIGNATURE, call: configure },
  __repr__: { call: describe },
  __delattr__: { call: refuseDeletion },
  ...Object.fromEntries(
    Object.entries(ATTRIBUTES).map(([name, { doc, get, assign }]): [string, Member<Settings>] => [
      name,
      { doc, get, set: (self, value) => assign(self, value ?? refuseDeletion()) },
    ]),
  ),
  Etiny: { doc: "The least exponent of a subnormal number.", call: (self) => narrow(self.tinyExponent) },
  Etop: { doc: "The greatest exponent when clamp is 1.", call: (self) => narrow(self.topExponent) },
  clear_flags: clearing("flags"),
  clear_traps: clearing("traps"),
  copy: copying,
  __copy__: copying,
  __reduce__: {
    doc: "How to make the context again.",
    call(self) {
      const limits = Object.values(ATTRIBUTES)
        .slice(0, -2)
        .map(({ get }) => get(self));
      return reduction(self.type, [...limits, new PyList(signalsIn(self.flags)), new PyList(signalsIn(self.traps))]);
    },
  },
}));
