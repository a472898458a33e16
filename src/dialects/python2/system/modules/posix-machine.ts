/** The functions of `posix` that do what 3.13's do, with other results or none by keyword. */

import { arity } from "../../../../modules/arguments.ts";
import { attributeFunctions } from "../../../../modules/posix/attributes.ts";
import { descriptorFunctions } from "../../../../modules/posix/descriptors.ts";
import { duplicateFunctions } from "../../../../modules/posix/duplicates.ts";
import { machineFunctions, machineTypes, processNumber } from "../../../../modules/posix/machine.ts";
import { otherProcessFunctions } from "../../../../modules/posix/other-processes.ts";
import { maskFunctions } from "../../../../modules/posix/umask.ts";
import { loadNow } from "../../../../runtime/chunks.ts";
import { str } from "../../../../runtime/conversions.ts";
import type { FunctionDefinition, FunctionTable } from "../../../../runtime/define/builtin-function.ts";
import { caught, currentDepth, raising } from "../../../../runtime/exceptions/catching.ts";
import { OSErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { collect } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { toHostText } from "../../../../runtime/strings.ts";
import { intValue, None, tupleOf } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { environmentError } from "../../objects/exceptions/environment.ts";
import { IOErrorType } from "../../objects/exceptions/hierarchy.ts";
import { bytesFromHost, hostPath } from "../names.ts";
import { asRecord } from "../records.ts";

const shared = {
  ...attributeFunctions,
  ...descriptorFunctions,
  ...duplicateFunctions,
  ...machineFunctions,
  ...maskFunctions,
};

type Name = keyof typeof shared;

/** `trailing` stands in for the parameters that came later. Numbers are converted as 2.7 converts them. */
function lent(name: Name, parameters: string, ...trailing: Value[]): FunctionDefinition {
  const { doc, call } = shared[name];
  const names = parameters.split(", ");
  const converted = (value: Value, index: number): Value =>
    names[index] === "path" ? bytesFromHost(hostPath(value, `${name}() argument 1`)) : sizeArgument(value);
  return {
    signature: `${parameters}, /`,
    doc,
    arityError: arity(name, names.length),
    call: (...args) => call(...args.slice(0, names.length).map(converted), ...trailing),
  };
}

function givingTuple(name: Name, convert: (item: Value) => Value): FunctionDefinition {
  return { ...shared[name], call: () => tupleOf(collect(shared[name].call()).map(convert)) };
}

function kill(process: Value, signal: Value): Value {
  if (sizeArgument(process) !== processNumber()) return shared.kill.call(sizeArgument(process), signal);
  interpreter.services.importModule("signal");
  return loadNow(import("./signal.ts")).raiseSignal(sizeArgument(signal));
}

const { waitstatus_to_exitcode: _, ...processEntries } = otherProcessFunctions;
const duplicateOnto = lent("dup2", "fd, fd2", true);

export const machineEntries: FunctionTable = {
  chown: lent("chown", "path, uid, gid", None, true),
  fchown: lent("fchown", "fd, uid, gid"),
  lchown: lent("lchown", "path, uid, gid"),
  fchmod: lent("fchmod", "fd, mode"),
  fdatasync: shared.fdatasync,
  dup: lent("dup", "fd"),
  dup2: {
    ...duplicateOnto,
    doc: "Makes fd2 another descriptor for the file of fd.",
    call(descriptor, target) {
      duplicateOnto.call(descriptor, target);
      return None;
    },
  },
  closerange: lent("closerange", "fd_low, fd_high"),
  pipe: shared.pipe,
  umask: lent("umask", "mask"),
  statvfs: lent("statvfs", "path"),
  fstatvfs: lent("fstatvfs", "fd"),
  uname: givingTuple("uname", (name) => bytesFromHost(toHostText(str(name)))),
  times: givingTuple("times", (seconds) => seconds),
  kill: { ...shared.kill, call: kill },
  abort: shared.abort,
  _exit: lent("_exit", "status"),
  getloadavg: shared.getloadavg,
  ...processEntries,
  system: shared.system,
  popen: { ...shared.system, signature: "command, mode='r', bufsize=-1, /" },
};

export function fileSystemStatusType(): Value {
  const type = machineTypes.statvfs_result;
  type.module = "posix";
  asRecord(type, "f_fsid").install();
  return type;
}

/** The shared functions fail as a stream does, which in 2.7 is with `IOError`. */
export function raisingOSError(table: FunctionTable): FunctionTable {
  const guarded = ({ call, ...rest }: FunctionDefinition): FunctionDefinition => ({
    ...rest,
    call(...args) {
      const depth = currentDepth();
      try {
        return call(...args);
      } catch (thrown) {
        const error = caught(thrown, depth);
        if (error.type !== IOErrorType) throw error;
        const { filename } = error.fields ?? {};
        const path = filename === undefined || intValue(filename) !== undefined ? [] : [filename];
        throw raising(environmentError(OSErrorType, [...error.args.items, ...path]));
      }
    },
  });
  return Object.fromEntries(Object.entries(table).map(([name, definition]) => [name, guarded(definition)]));
}
