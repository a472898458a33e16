import { nameFromHost } from "../../codecs/file-names.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { dictOf } from "../../runtime/dict.ts";
import { OSErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { PyList } from "../../runtime/values.ts";
import { host } from "../io/host-calls.ts";
import { OPEN_FLAGS } from "../io/open-flags.ts";
import { attributeFunctions } from "./attributes.ts";
import { descriptorFunctions, TerminalSizeType } from "./descriptors.ts";
import { duplicateFunctions } from "./duplicates.ts";
import { EVENT_FLAGS, eventFunctions } from "./events.ts";
import { fileFunctions } from "./files.ts";
import { DirectoryEntryType, listingFunctions, listingTables } from "./listing.ts";
import { machineFunctions, machineTypes } from "./machine.ts";
import { ACCESS_MODES } from "./optional-calls.ts";
import { exitStatuses, otherProcessFunctions } from "./other-processes.ts";
import { StatResultType, statusFunctions } from "./status.ts";
import { processFunctions } from "./this-process.ts";
import { transferFunctions } from "./transfers.ts";
import { maskFunctions } from "./umask.ts";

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
    ...ACCESS_MODES,
    ...exitStatuses(),
  }),
};
