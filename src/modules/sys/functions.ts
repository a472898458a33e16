import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { attempt, raising } from "../../runtime/exceptions/catching.ts";
import { recursionError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { systemExit } from "../../runtime/exceptions/exit.ts";
import { SystemExitType, TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { callingFunction, DEPTH, registers, setRecursionLimit, thread } from "../../runtime/frames.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { intValue, None, PyTuple, strValue, tupleOf, typeName, typeOf } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { frameAt } from "../../types/frame/frame.ts";
import { digitLimit } from "../../types/int/text.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { sizeRules } from "../../types/object/sizes.ts";
import { LEAST_DIGIT_LIMIT } from "./facts.ts";

function sizeInMemory(object: Value): number {
  const reported = callSpecial(object, "__sizeof__") ?? None;
  if (intValue(reported) === undefined) throw typeError("an integer is required");
  const size = toCSize(reported);
  if (size < 0) throw valueError("__sizeof__() should return >= 0");
  const isStatic = object instanceof PyType && !object.isHeap;
  return size + (isStatic ? 0 : sizeRules.headerSize(typeOf(object)));
}

export function constant(value: Value, doc: string): FunctionDefinition {
  return { signature: "", doc, call: () => value };
}

export const systemFunctions = functions({
  exit: {
    signature: "status=None, /",
    doc: "Raises SystemExit. None means success, an int is the status, and anything else is printed as a failure.",
    call(status) {
      if (status instanceof PyException && status.type.isSubtypeOf(SystemExitType)) throw raising(status);
      throw systemExit(status instanceof PyTuple ? status.items : status === None ? [] : [status]);
    },
  },
  exception: { signature: "", doc: "The exception being handled, or None.", call: () => thread.handled ?? None },
  exc_info: {
    signature: "",
    doc: "The class, value and traceback of the exception being handled.",
    call: () => tupleOf([thread.handled?.type ?? None, thread.handled ?? None, thread.handled?.traceback ?? None]),
  },
  _getframe: {
    signature: "depth=0, /",
    doc: "The frame of the caller, or of one that many calls further out.",
    call(levels) {
      const frame = frameAt(registers[DEPTH] - Math.max(toCInt(levels), 0));
      if (frame === undefined) throw valueError("call stack is not deep enough");
      return frame;
    },
  },
  _getframemodulename: {
    signature: "depth=0",
    doc: "The name of the module of the caller, or of one that many calls further out.",
    call: (levels) => callingFunction(Math.max(toCInt(levels), 0))?.module ?? None,
  },
  getsizeof: {
    signature: "object, default=?",
    doc: "How many bytes the object would take in CPython, without the objects that it refers to.",
    call: (object, fallback?: Value) =>
      fallback === undefined ? sizeInMemory(object) : (attempt(() => sizeInMemory(object), TypeErrorType) ?? fallback),
  },
  getrecursionlimit: { signature: "", doc: "How deeply calls may nest.", call: () => thread.recursionLimit },
  setrecursionlimit: {
    signature: "limit, /",
    doc: "Sets how deeply calls may nest.",
    call(given) {
      const limit = toCInt(given);
      const depth = registers[DEPTH];
      if (limit < 1) throw valueError("recursion limit must be greater or equal than 1");
      if (depth >= limit) {
        throw recursionError(
          `cannot set the recursion limit to ${limit} at the recursion depth ${depth}: the limit is too low`,
        );
      }
      pollInterrupt();
      setRecursionLimit(limit);
      return None;
    },
  },
  get_int_max_str_digits: {
    signature: "",
    doc: "The most digits in a conversion between int and decimal text.",
    call: () => digitLimit.maximum,
  },
  set_int_max_str_digits: {
    signature: "maxdigits",
    doc: "Sets the most digits in a conversion between int and decimal text. 0 lifts the limit.",
    call(given) {
      const limit = toCInt(given);
      if (limit !== 0 && limit < LEAST_DIGIT_LIMIT) {
        throw valueError(`maxdigits must be 0 or larger than ${LEAST_DIGIT_LIMIT}`);
      }
      digitLimit.maximum = limit;
      return None;
    },
  },
  intern: {
    signature: "string, /",
    doc: "The one copy of a string. Equal strings are always identical here, so that is the string itself.",
    call(text) {
      if (typeof text === "string") return text;
      if (strValue(text) !== undefined) throw typeError(`can't intern ${typeName(text)}`);
      throw wrongArgument("intern() argument", "str", text);
    },
  },
  audit: {
    signature: "event, /, *args",
    doc: "Announces an event to the audit hooks, of which there can be none.",
    call(event) {
      if (strValue(event) === undefined) throw typeError(`expected str for argument 1, not '${typeName(event)}'`);
      return None;
    },
  },
  getdefaultencoding: constant("utf-8", "The encoding that str.encode uses by default."),
  getfilesystemencoding: constant("utf-8", "The encoding of file names."),
  getfilesystemencodeerrors: constant("surrogateescape", "The error handler for file names."),
  is_finalizing: constant(false, "Whether modules are being torn down, which never happens."),
});
