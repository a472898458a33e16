/** Facts about the machine, and what little can be done with processes. */

import type { Path } from "../../codecs/file-names.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { newError, notImplementedError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { OSErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { fromHostText } from "../../runtime/strings.ts";
import { narrow, PyFloat, tupleOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { callImported } from "../imported.ts";
import { host, succeeded } from "../io/host-calls.ts";
import { fileArgument, openFilePath } from "./arguments.ts";
import { NOT_SUPPORTED } from "./optional-calls.ts";

const ENOTSUP = 95;
const ABORTED = 134;
const LONGEST_NAME = 255;

export const machineTypes = {
  uname_result: structSequence("uname_result", "posix", ["sysname", "nodename", "release", "version", "machine"], {
    doc: "The names of the system and the machine.",
  }),
  times_result: structSequence(
    "times_result",
    "posix",
    ["user", "system", "children_user", "children_system", "elapsed"],
    { doc: "Seconds of processor time, and of real time." },
  ),
  statvfs_result: structSequence(
    "statvfs_result",
    "os",
    "bsize frsize blocks bfree bavail files ffree favail flag namemax fsid".split(" ").map((name) => `f_${name}`),
    { length: 10, doc: "What statvfs knows about a file system." },
  ),
};

/** A host without processes runs just this one. `logging` and `tempfile` cannot do without its number. */
export function processNumber(): number {
  return host().identity?.process ?? 1;
}

export function noProcesses(): PyException {
  return newError(OSErrorType, ENOTSUP, "Amphis does not support processes.");
}

function exitAtOnce(caller: string, status: number): never {
  host().exit?.(status);
  throw notImplementedError(`${caller} is unavailable on this platform`);
}

function describeFileSystem({ text, object }: Path): Value {
  const { blockSize, blocks, freeBlocks, availableBlocks, files, freeFiles } = succeeded(
    host().statFileSystem?.(text) ?? NOT_SUPPORTED,
    object,
  );
  const sizes = [blockSize, blockSize, blocks, freeBlocks, availableBlocks, files, freeFiles, freeFiles];
  return machineTypes.statvfs_result.make([...sizes.map((size) => narrow(BigInt(size))), 0, LONGEST_NAME, 0]);
}

export const machineFunctions = functions({
  uname: {
    signature: "",
    doc: "The names of the system and the machine.",
    call() {
      const names = host().systemNames?.() ?? ["Amphis", "localhost", "", "", ""];
      return machineTypes.uname_result.make(names.map(fromHostText));
    },
  },
  times: {
    signature: "",
    doc: "Seconds of processor time, all counted as the user's, and of real time.",
    call: () =>
      machineTypes.times_result.make(
        [host().processorTime(), 0, 0, 0, host().monotonicTime()].map((seconds) => new PyFloat(seconds)),
      ),
  },
  statvfs: {
    signature: "path",
    doc: "The size and free space of the file system that holds a file.",
    call: (path) => describeFileSystem(fileArgument("statvfs", path)),
  },
  fstatvfs: {
    signature: "fd, /",
    doc: "Like statvfs, for an open file.",
    call: (descriptor) => describeFileSystem(openFilePath("fstatvfs", descriptor)),
  },
  kill: {
    signature: "pid, signal, /",
    doc: "Raises a signal in this process. No other can be reached.",
    call(process, signal) {
      if (toCInt(process) !== processNumber()) throw noProcesses();
      return callImported("_signal", "raise_signal", signal);
    },
  },
  _exit: {
    signature: "status",
    doc: "Ends the program at once, without flushing files or running exit functions.",
    call: (status) => exitAtOnce("_exit", toCInt(status) & 0xff),
  },
  abort: {
    signature: "",
    doc: "Ends the program at once, with the status that a shell gives for SIGABRT.",
    call: () => exitAtOnce("abort", ABORTED),
  },
  getloadavg: {
    signature: "",
    doc: "How many processes wanted to run, on average, over the last 1, 5 and 15 minutes.",
    call() {
      const loads = host().loadAverages?.();
      if (loads === undefined) throw newError(OSErrorType, "Load averages are unobtainable");
      return tupleOf(loads.map((load) => new PyFloat(load)));
    },
  },
  system: {
    signature: "command",
    doc: "Raises OSError, since no process can be started.",
    call() {
      throw noProcesses();
    },
  },
});
