import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { dictOf } from "../../runtime/dict.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { OSErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyBytes, PyList } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { allocateBytes } from "../../types/bytes/byte-store.ts";
import { errorNumbers } from "../../types/exception/error-numbers.ts";
import { osError } from "../../types/exception/os-error.ts";
import { host } from "../io/host-calls.ts";
import { OPEN_FLAGS } from "../io/open-flags.ts";
import { nameFromHost, toPath } from "../io/paths.ts";
import { attributeFunctions } from "./attributes.ts";
import { descriptorFunctions, TerminalSizeType } from "./descriptors.ts";
import { duplicateFunctions } from "./duplicates.ts";
import { EVENT_FLAGS, eventFunctions } from "./events.ts";
import { fileFunctions } from "./files.ts";
import { DirectoryEntryType, listingFunctions, listingTables } from "./listing.ts";
import { machineFunctions, machineTypes, processNumber } from "./machine.ts";
import { otherProcessFunctions } from "./processes.ts";
import { StatResultType, statusFunctions } from "./status.ts";
import { transferFunctions } from "./transfers.ts";
import { maskFunctions } from "./umask.ts";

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
  const account = callMethod(interpreter.services.importModule("pwd"), "getpwuid", identity("user"));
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

const FAILURE_STATUSES =
  "USAGE DATAERR NOINPUT NOUSER NOHOST UNAVAILABLE SOFTWARE OSERR OSFILE CANTCREAT IOERR TEMPFAIL PROTOCOL NOPERM CONFIG";

export function exitStatuses(): Record<string, number> {
  return {
    EX_OK: 0,
    ...Object.fromEntries(FAILURE_STATUSES.split(" ").map((name, index) => [`EX_${name}`, 64 + index])),
  };
}

const WITH_OPEN_FILES =
  "FACCESSAT FCHDIR FCHMOD FCHMODAT FCHOWN FCHOWNAT FDOPENDIR FSTATAT FSTATVFS FUTIMENS LINKAT MKDIRAT OPENAT " +
  "READLINKAT RENAMEAT SYMLINKAT UNLINKAT UTIMENSAT";

/** The C functions whose work the host can do, from which `os` makes `supports_fd` and its kin. */
function abilities(): string[] {
  const names = ["FTRUNCATE", "LSTAT", ...(host().pathOf ? WITH_OPEN_FILES.split(" ") : [])];
  return names.map((name) => `HAVE_${name}`);
}

export const posixModule: NativeModule = {
  name: "posix",
  doc: "Files, directories and the environment, as the host offers them. Import os instead.",
  functions: {
    ...statusFunctions,
    ...listingFunctions,
    ...fileFunctions,
    ...descriptorFunctions,
    ...processFunctions,
    ...attributeFunctions,
    ...duplicateFunctions,
    ...transferFunctions,
    ...maskFunctions,
    ...machineFunctions,
    ...eventFunctions,
    ...otherProcessFunctions,
  },
  tables: listingTables,
  values: () => ({
    environ: dictOf(
      Object.entries(host().environment()).map(([name, value]) => [
        nameFromHost(name, true),
        nameFromHost(value, true),
      ]),
    ),
    error: OSErrorType,
    stat_result: StatResultType,
    terminal_size: TerminalSizeType,
    DirEntry: DirectoryEntryType,
    _have_functions: new PyList(abilities()),
    ...machineTypes,
    ...OPEN_FLAGS,
    ...EVENT_FLAGS,
    GRND_NONBLOCK: 1,
    GRND_RANDOM: 2,
    F_OK: 0,
    X_OK: 1,
    W_OK: 2,
    R_OK: 4,
    ...exitStatuses(),
  }),
};
