/** Settings of `sys` that concern threads and C libraries. With neither, they are only remembered. */
import { functions } from "../../runtime/define/builtin-function.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { None, PyFloat } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { toFloat } from "../../types/float/convert.ts";

const settings = { switchInterval: 0.005, libraryFlags: 2 };

export const settingFunctions = functions({
  getswitchinterval: {
    signature: "",
    doc: "What setswitchinterval has set.",
    call: () => new PyFloat(settings.switchInterval),
  },
  setswitchinterval: {
    signature: "interval, /",
    doc: "Sets how many seconds a thread would run before another got its turn.",
    call(given) {
      const seconds = toFloat(given);
      if (seconds <= 0) throw valueError("switch interval must be strictly positive");
      settings.switchInterval = 1e-6 * Math.trunc(1e6 * seconds);
      return None;
    },
  },
  getdlopenflags: { signature: "", doc: "What setdlopenflags has set.", call: () => settings.libraryFlags },
  setdlopenflags: {
    signature: "flags, /",
    doc: "Sets the flags with which C extensions would be loaded.",
    call(flags) {
      settings.libraryFlags = toCInt(flags);
      return None;
    },
  },
  _is_gil_enabled: { signature: "", doc: "True: only one thread ever runs.", call: () => true },
});
