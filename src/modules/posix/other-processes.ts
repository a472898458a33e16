/** Other processes. None can be started, but a status that came from elsewhere can be read. */

import { toPath } from "../../codecs/file-names.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList, PyTuple } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { noProcesses } from "./machine.ts";

const [SIGNAL_BITS, CORE_BIT, CONTINUED] = [0x7f, 0x80, 0xffff];

const signalIn = (status: number): number => status & SIGNAL_BITS;
const codeIn = (status: number): number => (status >> 8) & 0xff;
const isStopped = (status: number): boolean => (status & 0xff) === SIGNAL_BITS;
const isSignalled = (status: number): boolean => signalIn(status) !== 0 && signalIn(status) !== SIGNAL_BITS;

function reading(doc: string, read: (status: number) => Value): FunctionDefinition {
  return { signature: "status", doc, call: (status) => read(toCInt(status)) };
}

function exitCode(status: number): number {
  if (signalIn(status) === 0) return codeIn(status);
  if (isSignalled(status)) return -signalIn(status);
  throw valueError(
    isStopped(status) ? `process stopped by delivery of signal ${codeIn(status)}` : `unknown wait status: ${status}`,
  );
}

/** A mistake in the arguments is reported first, as it would be anywhere else. */
function refuseToExecute(subject: string, args: Value, environment: Value = None): never {
  if (!(args instanceof PyList || args instanceof PyTuple)) throw typeError(`${subject} must be a tuple or list`);
  if (args.items.length === 0) throw valueError(`${subject} must not be empty`);
  if (args.items.map((item) => toPath(item).text)[0] === "")
    throw valueError(`${subject} first element cannot be empty`);
  for (const item of environment === None ? [] : collect(callMethod(environment, "items"))) {
    const [name] = collect(item).map((part) => toPath(part).text);
    if (name === "" || name.includes("=", 1)) throw valueError("illegal environment variable name");
  }
  throw noProcesses();
}

export const otherProcessFunctions = functions({
  WIFEXITED: reading("Whether a process ended by itself.", (status) => signalIn(status) === 0),
  WIFSIGNALED: reading("Whether a signal ended a process.", isSignalled),
  WIFSTOPPED: reading("Whether a process was stopped.", isStopped),
  WIFCONTINUED: reading("Whether a stopped process went on.", (status) => status === CONTINUED),
  WCOREDUMP: reading("Whether a process left a core dump.", (status) => (status & CORE_BIT) !== 0),
  WEXITSTATUS: reading("The code with which a process ended.", codeIn),
  WSTOPSIG: reading("The signal that stopped a process.", codeIn),
  WTERMSIG: reading("The signal that ended a process.", signalIn),
  waitstatus_to_exitcode: reading("The code with which a process ended, or minus the signal that ended it.", exitCode),
  execv: {
    signature: "path, argv, /",
    doc: "Raises OSError, since no program can be started.",
    call: (_path, args) => refuseToExecute("execv() arg 2", args),
  },
  execve: {
    signature: "path, argv, env",
    doc: "Raises OSError, since no program can be started.",
    call: (_path, args, environment) => refuseToExecute("execve: argv", args, environment),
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
