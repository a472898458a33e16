import { lookupCodec } from "../../../../codecs/registry.ts";
import { arity } from "../../../../modules/arguments.ts";
import { constant, systemFunctions } from "../../../../modules/sys/functions.ts";
import { observingFunctions } from "../../../../modules/sys/observing.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { valueError } from "../../../../runtime/exceptions/errors.ts";
import { setRecursionLimit, thread } from "../../../../runtime/frames.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None } from "../../../../runtime/values.ts";
import { writeError } from "../../../../tracebacks/display.ts";
import { sizeArgument, smallArgument } from "../../arguments/integers.ts";
import { stringArgument } from "../../arguments/strings.ts";
import { isOldInstance } from "../../objects/old-classes.ts";
import { defaultEncoding } from "../../text/codecs/registry.ts";
import { pick } from "../pick.ts";
import { endLine, standardStream, writeValue } from "../print.ts";
import { formatReport } from "../tracebacks/report.ts";

const settings = { checkInterval: 100, loaderFlags: 2 };

const OLD_INSTANCE_SIZE = 72;
const { getsizeof: sharedSize } = systemFunctions;

const ownFunctions = functions({
  exc_clear: {
    signature: "",
    doc: "Forgets the exception being handled.",
    call() {
      thread.handled = undefined;
      return None;
    },
  },
  displayhook: {
    signature: "object, /",
    doc: "Prints the repr of anything but None, and keeps it as __builtin__._.",
    call(value) {
      if (value === None) return None;
      const { builtins } = interpreter.services;
      builtins.set("_", None);
      endLine();
      const stream = standardStream("stdout");
      writeValue(stream, repr(value));
      writeValue(stream, "\n");
      builtins.set("_", value);
      return None;
    },
  },
  excepthook: {
    signature: "exctype, value, traceback, /",
    doc: "Prints an exception and its traceback on sys.stderr.",
    call(type, value, traceback) {
      writeError(formatReport(type, value, traceback));
      return None;
    },
  },
  setrecursionlimit: {
    ...systemFunctions.setrecursionlimit,
    arityError: arity("setrecursionlimit", 1),
    call(given) {
      const limit = smallArgument(given);
      if (limit < 1) throw valueError("recursion limit must be positive");
      pollInterrupt();
      setRecursionLimit(limit);
      return None;
    },
  },
  getsizeof: {
    ...sharedSize,
    call: (object, fallback?: Value) =>
      isOldInstance(object)
        ? OLD_INSTANCE_SIZE
        : sharedSize.call(object, ...(fallback === undefined ? [] : [fallback])),
  },
  callstats: { signature: "", doc: "None, since calls are not counted.", call: () => None },
  getdlopenflags: { signature: "", doc: "What setdlopenflags was last given.", call: () => settings.loaderFlags },
  setdlopenflags: {
    signature: "flags, /",
    doc: "Sets the flags for loading C extensions, of which there are none.",
    call(flags) {
      settings.loaderFlags = smallArgument(flags);
      return None;
    },
  },
  getcheckinterval: { signature: "", doc: "What setcheckinterval was last given.", call: () => settings.checkInterval },
  setcheckinterval: {
    signature: "interval, /",
    doc: "Sets how often threads take turns, which with one thread changes nothing.",
    call(interval) {
      settings.checkInterval = sizeArgument(interval);
      return None;
    },
  },
  getdefaultencoding: {
    signature: "",
    doc: "The encoding that converts between str and unicode when none is named.",
    call: () => defaultEncoding.name,
  },
  setdefaultencoding: {
    signature: "encoding, /",
    doc: "Changes the default encoding. Start-up removes this function, and reload(sys) brings it back.",
    call(given) {
      const name = stringArgument(given, "setdefaultencoding() argument 1");
      lookupCodec(name);
      defaultEncoding.name = name;
      return None;
    },
  },
  getfilesystemencoding: constant("UTF-8", "The encoding of file names."),
});

const SHARED = ["exit", "exc_info", "_getframe", "getrecursionlimit"];

export const sysModule: NativeModule = {
  name: "sys",
  doc: "The state of the interpreter, and facts about it.",
  functions: { ...pick(systemFunctions, ...SHARED), ...observingFunctions, ...ownFunctions },
  values: ({ dict }) => ({
    __displayhook__: dict.get("displayhook") ?? None,
    __excepthook__: dict.get("excepthook") ?? None,
  }),
};
