/** Who runs this process, its environment, and what else it can ask of the system that concerns no file. */

import { toPath } from "../../codecs/file-names.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyBytes, PyList } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { allocateBytes } from "../../types/bytes/byte-store.ts";
import { errorNumbers } from "../../types/exception/error-numbers.ts";
import { osError } from "../../types/exception/os-error.ts";
import { callImported } from "../imported.ts";
import { host } from "../io/host-calls.ts";
import { processNumber } from "./machine.ts";

function identity(part: "parent" | "user" | "group"): Value {
  const number = host().identity?.[part];
  if (number === undefined) throw osError("ENOSYS");
  return number;
}

/** `os.environ` keeps the variables. There is no other process to hand them to, so only the name needs checking. */
function checkVariableName(name: Value, complaint: () => Value): Value {
  const { text } = toPath(name);
  if (text.includes("=")) throw complaint();
  if (text === "") throw osError("EINVAL");
  return None;
}

function userName(): Value {
  const account = callImported("pwd", "getpwuid", identity("user"));
  return getAttribute(account, "pw_name");
}

function randomBytes(count: number): Value {
  const data = allocateBytes(count);
  host().fillRandom(data);
  return new PyBytes(data);
}

export const processFunctions = functions({
  getpid: { signature: "", doc: "The number of this process.", call: processNumber },
  getppid: { signature: "", doc: "The number of the process that started this one.", call: () => identity("parent") },
  getuid: { signature: "", doc: "The number of the user.", call: () => identity("user") },
  geteuid: { signature: "", doc: "The number of the user whose rights apply.", call: () => identity("user") },
  getgid: { signature: "", doc: "The number of the group.", call: () => identity("group") },
  getegid: { signature: "", doc: "The number of the group whose rights apply.", call: () => identity("group") },
  getgroups: {
    signature: "",
    doc: "The numbers of the user's other groups.",
    call: () => new PyList([...(host().identity?.groups ?? [])]),
  },
  getlogin: { signature: "", doc: "The name of the user.", call: userName },
  cpu_count: {
    signature: "",
    doc: "How many processors there are, or None.",
    call: () => host().processorCount ?? None,
  },
  putenv: {
    signature: "name, value, /",
    doc: "Sets an environment variable for child processes. Assign to os.environ instead.",
    call(name, value) {
      toPath(value);
      return checkVariableName(name, () => valueError("illegal environment variable name"));
    },
  },
  unsetenv: {
    signature: "name, /",
    doc: "Removes an environment variable for child processes. Delete from os.environ instead.",
    call: (name) => checkVariableName(name, () => osError("EINVAL")),
  },
  strerror: {
    signature: "code, /",
    doc: "The message for an error number.",
    call(code) {
      const number = toCInt(code);
      return (
        errorNumbers().find((entry) => entry.number === number)?.text ??
        (number === 0 ? "Success" : `Unknown error ${number}`)
      );
    },
  },
  urandom: {
    signature: "size, /",
    doc: "Random bytes that are fit for secrets.",
    call(size) {
      const count = toCSize(size);
      if (count < 0) throw valueError("negative argument not allowed");
      return randomBytes(count);
    },
  },
  getrandom: {
    signature: "size, flags=0",
    doc: "Like urandom. It never has to wait, so the flags change nothing.",
    call(size, flags) {
      const count = toCSize(size);
      if (count < 0 || toCInt(flags) < 0) throw osError("EINVAL");
      return randomBytes(count);
    },
  },
});
