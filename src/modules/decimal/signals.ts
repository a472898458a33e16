/** The exceptions of `decimal`, and the mappings through which a context shows its flags and traps. */

import { isTrue, repr } from "../../runtime/conversions.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { dictOf, PyDict } from "../../runtime/dict.ts";
import { keyError, newError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { ArithmeticErrorType, TypeErrorType, ZeroDivisionErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { PyObject } from "../../runtime/object.ts";
import { classFor, nativeType, PyType } from "../../runtime/type.ts";
import { None, NotImplemented, PyList, PyTuple, typeOf } from "../../runtime/values.ts";
import { equalityOnly } from "../../types/object/arguments.ts";
import { errorClass } from "../error-class.ts";
import { imported } from "../imported.ts";
import { ANY_INVALID, Condition, type Settings } from "./rounding.ts";

type ConditionName = keyof typeof Condition;

const declare = (name: string, ...bases: Value[]): PyType => errorClass("decimal", name, ...bases);

function declareExceptions(): Record<ConditionName | "DecimalException", PyType> {
  const DecimalException = declare("DecimalException", ArithmeticErrorType);
  const [InvalidOperation, Subnormal, Inexact, Rounded, Clamped] = [
    "InvalidOperation",
    "Subnormal",
    "Inexact",
    "Rounded",
    "Clamped",
  ].map((name) => declare(name, DecimalException));
  return {
    ...{ DecimalException, InvalidOperation, Subnormal, Inexact, Rounded, Clamped },
    ConversionSyntax: declare("ConversionSyntax", InvalidOperation),
    DivisionImpossible: declare("DivisionImpossible", InvalidOperation),
    DivisionUndefined: declare("DivisionUndefined", InvalidOperation, ZeroDivisionErrorType),
    InvalidContext: declare("InvalidContext", InvalidOperation),
    FloatOperation: declare("FloatOperation", DecimalException, TypeErrorType),
    DivisionByZero: declare("DivisionByZero", DecimalException, ZeroDivisionErrorType),
    Overflow: declare("Overflow", Inexact, Rounded),
    Underflow: declare("Underflow", Inexact, Rounded, Subnormal),
  };
}
export const decimalExceptions = declareExceptions();

const classesByName = new Map(Object.entries(decimalExceptions));
const CONDITIONS = Object.entries(Condition).map(([name, bits]) => ({
  bits,
  type: classesByName.get(name) ?? ArithmeticErrorType,
}));
const SIGNALS = [
  { bits: ANY_INVALID, type: decimalExceptions.InvalidOperation },
  ...CONDITIONS.filter(({ bits }) => bits > ANY_INVALID),
];

export const signalsIn = (set: number): PyType[] => SIGNALS.filter(({ bits }) => bits & set).map(({ type }) => type);

/** Turns the conditions that an operation met into flags, and raises if one is trapped. */
export function signalled<Result>(settings: Settings, result: Result): Result {
  const { conditions } = settings;
  if (conditions === 0) return result;
  settings.conditions = 0;
  settings.flags |= conditions;
  const trapped = conditions & settings.traps;
  if (trapped === 0) return result;
  const met = CONDITIONS.filter(({ bits }) => bits & trapped).map(({ type }) => type);
  throw newError(signalsIn(trapped)[0], new PyList(met));
}

export function bitsOf(signal: Value): number {
  const found = SIGNALS.find(({ type }) => type === signal);
  if (found !== undefined) return found.bits;
  throw keyError(
    "valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]",
  );
}

class SignalView extends PyObject {
  constructor(
    private readonly owner: Settings | undefined,
    readonly field: "flags" | "traps",
  ) {
    super();
  }

  get settings(): Settings {
    if (this.owner === undefined) throw valueError("invalid signal dict");
    return this.owner;
  }

  get bits(): number {
    return this.settings[this.field];
  }
}
const MixinType = nativeType("SignalDictMixin", SignalView, {
  module: "decimal",
  doc: "The flags or traps of a context.",
});

const isSignalDict = (dict: PyDict): boolean =>
  dict.size === SIGNALS.length && SIGNALS.every(({ type }) => dict.has(type));

export function bitsOfMapping(mapping: Value): number {
  if (mapping instanceof SignalView) return mapping.bits;
  if (!(mapping instanceof PyDict)) throw typeError("argument must be a signal dict");
  if (!isSignalDict(mapping)) throw keyError("invalid signal dict");
  return SIGNALS.reduce((set, { bits, type }) => (isTrue(mapping.get(type) ?? false) ? set | bits : set), 0);
}

const entriesOf = (set: number): [PyType, boolean][] => SIGNALS.map(({ bits, type }) => [type, (set & bits) !== 0]);

export const signalViewMethods = methods(MixinType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, SignalView))(undefined, "flags") },
  __hash__: { value: None },
  __len__: { call: (self) => entriesOf(self.bits).length },
  __iter__: { call: (self) => iterate(new PyTuple(entriesOf(self.bits).map(([type]) => type))) },
  __getitem__: { call: (self, signal) => (self.bits & bitsOf(signal)) !== 0 },
  __setitem__: {
    call(self, signal, isSet) {
      self.settings[self.field] = (self.bits & ~bitsOf(signal)) | (isTrue(isSet) ? bitsOf(signal) : 0);
      return None;
    },
  },
  __delitem__: {
    call() {
      throw valueError("signal keys cannot be deleted");
    },
  },
  __repr__: {
    call: (self) =>
      `{${entriesOf(self.bits)
        .map((entry) => entry.map(repr).join(":"))
        .join(", ")}}`,
  },
  ...comparisons<SignalView>((operator, { bits }, other) =>
    other instanceof SignalView || (other instanceof PyDict && isSignalDict(other))
      ? equalityOnly(operator, () =>
          SIGNALS.every((signal) => !(signal.bits & bits) === !(signal.bits & bitsOfMapping(other))),
        )
      : NotImplemented,
  ),
  copy: { doc: "A dict with the same items.", call: (self) => dictOf(entriesOf(self.bits)) },
}));

let signalDictClass: Value | undefined;

export function viewOfSignals(settings: Settings, field: "flags" | "traps"): Value {
  if (signalDictClass === undefined) {
    const mapping = imported("_collections_abc", "MutableMapping");
    signalDictClass = typeOf(mapping).call(
      "SignalDict",
      new PyTuple([MixinType, mapping]),
      dictOf([["__module__", "abc"]]),
    );
  }
  return new (classFor(signalDictClass instanceof PyType ? signalDictClass : MixinType, SignalView))(settings, field);
}
