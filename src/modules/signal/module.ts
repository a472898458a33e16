/** `_signal`. Ctrl-C is the only signal that a host delivers. A program can raise the others itself. */
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { newError, notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { KeyboardInterruptType, RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { DEPTH, registers } from "../../runtime/frames.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { interruptRules } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, tupleOf, typeOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { osError } from "../../types/exception/os-error.ts";
import { frameAt } from "../../types/frame/frame.ts";
import { SetType } from "../../types/set/set.ts";
import { SIGNALS } from "./numbers.ts";

const [DEFAULT, IGNORE] = [0, 1];
const [SIGINT, SIGKILL, SIGPIPE, SIGSTOP, SIGXFSZ] = [2, 9, 13, 19, 25];
const SIGNAL_LIMIT = 65;

const handlers = new Map<number, Value>([
  [SIGPIPE, IGNORE],
  [SIGXFSZ, IGNORE],
]);

function signalNumber(value: Value): number {
  const number = toCInt(value);
  if (number < 1 || number >= SIGNAL_LIMIT) throw valueError("signal number out of range");
  return number;
}

function deliver(number: number): void {
  const handler = handlers.get(number) ?? DEFAULT;
  if (handler === IGNORE) return;
  if (handler !== DEFAULT) callee(handler).call(number, frameAt(registers[DEPTH]) ?? None);
  else if (number === SIGINT) throw newError(KeyboardInterruptType);
  else throw notImplementedError(`Amphis cannot take the default action for signal ${number}`);
}

const setHandler: FunctionDefinition = {
  signature: "signalnum, handler, /",
  doc: "Sets the handler of a signal, and returns the one before. Only SIGINT can come from outside the program.",
  call(given, handler) {
    const number = signalNumber(given);
    const isFunction = handler !== DEFAULT && handler !== IGNORE;
    if (isFunction && typeOf(handler).lookup("__call__") === undefined) {
      throw typeError("signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable object");
    }
    if (number === SIGKILL || number === SIGSTOP) throw osError("EINVAL");
    if (isFunction && number !== SIGINT) {
      interpreter.services.warn(RuntimeWarningType, "Amphis delivers no signal from outside the program but SIGINT");
    }
    const previous = handlers.get(number) ?? DEFAULT;
    handlers.set(number, handler);
    interruptRules.answer = () => deliver(SIGINT);
    return previous;
  },
};

const signalFunctions = functions({
  signal: setHandler,
  getsignal: {
    signature: "signalnum, /",
    doc: "The handler of a signal.",
    call: (number) => handlers.get(signalNumber(number)) ?? DEFAULT,
  },
  raise_signal: {
    signature: "signalnum, /",
    doc: "Runs the handler of a signal.",
    call(given) {
      const number = toCInt(given);
      if (number < 0 || number >= SIGNAL_LIMIT) throw osError("EINVAL");
      if (number > 0) deliver(number);
      return None;
    },
  },
  _simulate: {
    signature: "signalnum, /",
    doc: "For _thread.interrupt_main: runs the handler of a signal, if the program has one.",
    call(given) {
      const number = signalNumber(given);
      if ((handlers.get(number) ?? DEFAULT) !== DEFAULT) deliver(number);
      return None;
    },
  },
  strsignal: {
    signature: "signalnum, /",
    doc: "The description of a signal, or None.",
    call: (number) => SIGNALS[signalNumber(number) - 1]?.description ?? None,
  },
  valid_signals: {
    signature: "",
    doc: "The numbers of the signals.",
    call: () => SetType.call(tupleOf(SIGNALS.map((_, index) => index + 1))),
  },
  default_int_handler: {
    signature: "signalnum, frame, /",
    doc: "The usual handler of SIGINT, which raises KeyboardInterrupt.",
    call() {
      throw newError(KeyboardInterruptType);
    },
  },
});

export const signalModule: NativeModule = {
  name: "_signal",
  doc: "Handlers for signals. Import signal instead.",
  functions: signalFunctions,
  values({ dict }) {
    if (!handlers.has(SIGINT)) handlers.set(SIGINT, dict.get("default_int_handler") ?? DEFAULT);
    const numbers = Object.fromEntries(SIGNALS.map(({ name }, index) => [name, index + 1]));
    return { SIG_DFL: DEFAULT, SIG_IGN: IGNORE, NSIG: SIGNAL_LIMIT, ...numbers };
  },
};
