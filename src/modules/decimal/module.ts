import { callMethod } from "../../runtime/attributes/get.ts";
import type { Member } from "../../runtime/define/methods.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { PyObject } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { namelessKeywordError } from "../arguments.ts";
import { imported } from "../imported.ts";
import {
  basicContext,
  configure,
  currentSettings,
  DecimalContextType,
  defaultContext,
  extendedContext,
  optionalContext,
  SETTINGS_SIGNATURE,
  setContext,
  settingsMethods,
} from "./context.ts";
import { decimalTupleClass, exactDecimal, fromNumber, readDecimal, toDecimal } from "./convert.ts";
import { callOnContext, example, withExamples } from "./examples.ts";
import { decimalMethods, radix } from "./methods.ts";
import { Decimal, DecimalType, digitCount } from "./number.ts";
import type { Operation } from "./operations.ts";
import { operations, perform } from "./operations.ts";
import { modularDecimalPower, power } from "./power.ts";
import { Condition, fit, MAX_EXPONENT, ROUNDINGS, Settings } from "./rounding.ts";
import { decimalExceptions, signalled, signalViewMethods } from "./signals.ts";

function contextMethod([, count, doc, operate]: Operation): Member<Settings> {
  return {
    signature: ["x, /", "x, y, /", "x, y, z, /"][count - 1],
    doc,
    arityError: count === 1 ? undefined : (given) => `function takes exactly ${count} arguments (${given} given)`,
    call(self, ...args) {
      const [a, b, c] = args.slice(0, count).map(toDecimal);
      return perform(self, operate, a, b, c);
    },
  };
}

function onlyDecimal(value: Value): Decimal {
  if (value instanceof Decimal) return value;
  throw typeError("argument must be a Decimal");
}

function fitNew(settings: Settings, x: Decimal): Value {
  const hasLongPayload =
    x.isNaN && x.coefficient > 0n && digitCount(x.coefficient) > settings.precision - settings.clamp;
  return signalled(
    settings,
    hasLongPayload ? settings.invalid(Condition.ConversionSyntax) : exactDecimal(fit(x, settings)),
  );
}

const arithmeticMethods = methods(DecimalContextType, () =>
  withExamples(callOnContext, {
    ...Object.fromEntries(operations().map((row) => [row[0], contextMethod(row)])),
    power: {
      signature: "a, b, modulo=None",
      doc: "a raised to the power b, and then reduced by a modulus if there is one.",
      call: (self, a, b, modulus) =>
        modulus === None
          ? perform(self, power, toDecimal(a), toDecimal(b))
          : perform(self, modularDecimalPower, toDecimal(a), toDecimal(b), toDecimal(modulus)),
    },
    radix,
    canonical: { signature: "x, /", doc: "The number itself.", call: (_, x) => onlyDecimal(x) },
    is_canonical: {
      signature: "x, /",
      doc: "True: a Decimal has only one encoding.",
      call: (_, x) => onlyDecimal(x) === x,
    },
    create_decimal: {
      signature: "num='0', /",
      doc: "A new number, fitted to this context.",
      call: (self, value) => fitNew(self, readDecimal(self, value, false)),
    },
    create_decimal_from_float: {
      signature: "f, /",
      doc: `A float or an int, fitted to this context.${example("Context(prec=5).create_decimal_from_float(0.1)", "Decimal('0.10000')")}`,
      call: (self, value) => fitNew(self, fromNumber(value)),
    },
  }),
);

class LocalContext extends PyObject {
  constructor(
    readonly inner: Settings,
    readonly outer: Settings,
  ) {
    super();
  }
}
const LocalContextType = nativeType("ContextManager", LocalContext, { module: "decimal", isFinal: true });

const localContextMethods = methods(LocalContextType, () => ({
  __enter__: {
    doc: "Makes the copy the current context, and gives it.",
    call({ inner }) {
      setContext(inner);
      return inner;
    },
  },
  __exit__: { signature: "*args", doc: "Goes back to the earlier context.", call: ({ outer }) => setContext(outer) },
}));

export const decimalModule = (name: string): NativeModule => ({
  name,
  doc: "Decimal arithmetic, by the General Decimal Arithmetic specification.",
  functions: {
    getcontext: { signature: "", doc: "The current context.", call: currentSettings },
    setcontext: { signature: "c, /", doc: "Makes a context the current one.", call: setContext },
    localcontext: {
      signature: `ctx=None, ${SETTINGS_SIGNATURE}`,
      doc: `For a with statement that runs in a changed copy of a context.${example("with localcontext(prec=3): Decimal(2) / 3", "Decimal('0.667')")}`,
      keywordError: namelessKeywordError,
      call(context, ...changes) {
        const inner = new Settings().copyFrom(optionalContext(context));
        configure(inner, ...changes);
        return new LocalContext(inner, currentSettings());
      },
    },
  },
  tables: [decimalMethods, settingsMethods, arithmeticMethods, signalViewMethods, localContextMethods],
  values() {
    // The current context is kept in a context variable, whose class that module defines.
    interpreter.services.importModule("_contextvars");
    callMethod(imported("numbers", "Number"), "register", DecimalType);
    return {
      Decimal: DecimalType,
      Context: DecimalContextType,
      DecimalTuple: decimalTupleClass(),
      ...decimalExceptions,
      DefaultContext: defaultContext,
      BasicContext: basicContext,
      ExtendedContext: extendedContext,
      ...Object.fromEntries(ROUNDINGS.map((rounding) => [`ROUND_${rounding}`, `ROUND_${rounding}`])),
      MAX_PREC: MAX_EXPONENT,
      MAX_EMAX: MAX_EXPONENT,
      MIN_EMIN: -MAX_EXPONENT,
      MIN_ETINY: 1n - 2n * MAX_EXPONENT,
      HAVE_CONTEXTVAR: true,
      HAVE_THREADS: true,
      __version__: "1.70",
      __libmpdec_version__: "2.5.1",
    };
  },
});
