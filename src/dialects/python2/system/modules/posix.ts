/** `posix`. Its functions take no keywords, and a name comes back as the kind of string that was asked about. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { type FileStatus, isFailure, type Outcome } from "../../../../hosts/host.ts";
import { arity } from "../../../../modules/arguments.ts";
import { Descriptor, openOnHost } from "../../../../modules/io/descriptor.ts";
import { host, patiently } from "../../../../modules/io/host-calls.ts";
import { OPEN_FLAGS, optionsFor } from "../../../../modules/io/open-flags.ts";
import { flushAbandonedFiles } from "../../../../modules/io/unflushed.ts";
import { attributeFunctions } from "../../../../modules/posix/attributes.ts";
import { descriptorFunctions } from "../../../../modules/posix/descriptors.ts";
import { fileFunctions } from "../../../../modules/posix/files.ts";
import { listingFunctions } from "../../../../modules/posix/listing.ts";
import {
  ACCESS_MODES,
  isAccessible,
  makeLink,
  makeSymbolicLink,
  NOT_SUPPORTED,
  setPermissions,
  setTimes,
} from "../../../../modules/posix/optional-calls.ts";
import { exitStatuses } from "../../../../modules/posix/other-processes.ts";
import { statFields, statusFunctions } from "../../../../modules/posix/status.ts";
import { processFunctions } from "../../../../modules/posix/this-process.ts";
import { callMethod, findAttribute } from "../../../../runtime/attributes/get.ts";
import type { FunctionDefinition } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { parseSignature } from "../../../../runtime/define/signature.ts";
import { dictOf } from "../../../../runtime/dict.ts";
import { notImplementedError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { OSErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, PyFloat, PyList, PyTuple } from "../../../../runtime/values.ts";
import { allocateBytes } from "../../../../types/bytes/byte-store.ts";
import { osError } from "../../../../types/exception/os-error.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { dataArgument, stringArgument } from "../../arguments/strings.ts";
import { unicodeOf } from "../../text/unicode.ts";
import { accessFor, PyFile } from "../files/file.ts";
import { bytesFromHost, hostPath, nameLike, pathBytes } from "../names.ts";
import { pick } from "../pick.ts";
import { plainRecord } from "../records.ts";
import { fileSystemStatusType, machineEntries, raisingOSError } from "./posix-machine.ts";
import { temporaryFunctions } from "./posix-temporary.ts";

type Body = (...args: Value[]) => Value;
/** The parameters, the body, and a docstring if 3.13 has no function of the name to lend one. */
type Entry = readonly [parameters: string, body: Body, doc?: string];

const StatResultType = plainRecord(
  "stat_result",
  "posix",
  [
    ...["st_mode", "st_ino", "st_dev", "st_nlink", "st_uid", "st_gid", "st_size", undefined, undefined, undefined],
    ...["st_atime", "st_mtime", "st_ctime", "st_blksize", "st_blocks"],
  ],
  { length: 10, doc: "What stat knows about a file." },
);

const settings = { hasFloatTimes: true };

function statResult(status: FileStatus): Value {
  const fields = statFields(status);
  const times = settings.hasFloatTimes ? fields.slice(10, 13) : fields.slice(7, 10);
  return StatResultType.make([...fields.slice(0, 10), ...times, ...fields.slice(-2)]);
}

function chooseFloatTimes(wanted: Value): Value {
  if (sizeArgument(wanted) === -1) return settings.hasFloatTimes;
  settings.hasFloatTimes = sizeArgument(wanted) !== 0;
  return None;
}

function checked<Result>(outcome: Outcome<Result>, path?: Value): Result {
  if (isFailure(outcome)) throw osError(outcome.failure, path && pathBytes(path));
  return outcome;
}

function done(outcome: Outcome, path?: Value): Value {
  return checked(outcome, path) ?? None;
}

function path(caller: string, value: Value, position = 1): string {
  flushAbandonedFiles();
  return hostPath(value, `${caller}() argument ${position}`);
}

function descriptor(value: Value): number {
  flushAbandonedFiles();
  const number = sizeArgument(value);
  if (number < 0) throw osError("EBADF");
  return number;
}

function onPath(caller: string, act: (path: string) => Outcome): Entry {
  return ["path", (name) => done(act(path(caller, name)), name)];
}

function onTwoPaths(caller: string, act: (source: string, target: string) => Outcome): Entry {
  return ["src, dst", (source, target) => done(act(path(caller, source), path(caller, target, 2)))];
}

function statByName(caller: string, followLinks: boolean): Entry {
  return ["path", (name) => statResult(checked(host().stat(path(caller, name), followLinks), name))];
}

function changeTimes(name: Value, times: Value): Value {
  if (times !== None && !(times instanceof PyTuple && times.items.length === 2)) {
    throw typeError("utime() arg 2 must be a tuple (atime, mtime)");
  }
  const seconds = (time: Value): number => (time instanceof PyFloat ? time.value : sizeArgument(time));
  const [accessed, modified] =
    times instanceof PyTuple ? times.items.map(seconds) : [0, 1].map(() => host().wallTime());
  return done(setTimes(path("utime", name), accessed, modified, true), name);
}

function open(name: Value, flags: Value, mode: Value): Value {
  const options = optionsFor(sizeArgument(flags));
  if (options === undefined) throw notImplementedError("open: some of the flags are unavailable on this platform");
  return checked(openOnHost(path("open", name), { ...options, permissions: sizeArgument(mode) }), name);
}

function openDescriptor(file: Value, given: Value, buffering: Value): Value {
  const number = descriptor(file);
  const mode = stringArgument(given, "fdopen() argument 2");
  accessFor(mode);
  checked(host().statDescriptor(number));
  return new PyFile().attach(new Descriptor(number), "<fdopen>", mode, sizeArgument(buffering));
}

function read(file: Value, length: Value): Value {
  const [number, size] = [descriptor(file), sizeArgument(length)];
  if (size < 0) throw osError("EINVAL");
  const data = allocateBytes(size);
  return textOfUnits(data.subarray(0, checked(patiently(() => host().read(number, data)))));
}

function write(file: Value, bytes: Value): Value {
  const [number, data] = [descriptor(file), latin1Bytes(dataArgument(bytes, "write() argument 2"))];
  return checked(patiently(() => host().write(number, data)));
}

function sync(file: Value): Value {
  return done(host().sync?.(descriptor(findAttribute(file, "fileno") ? callMethod(file, "fileno") : file)));
}

function randomBytes(size: Value): Value {
  if (sizeArgument(size) < 0) throw valueError("negative argument not allowed");
  const data = allocateBytes(sizeArgument(size));
  host().fillRandom(data);
  return textOfUnits(data);
}

function putVariable(name: Value, value: Value): Value {
  return processFunctions.putenv.call(
    stringArgument(name, "putenv() argument 1"),
    stringArgument(value, "putenv() argument 2"),
  );
}

function list(name: Value): Value {
  return new PyList(checked(host().list(path("listdir", name)), name).map((entry) => nameLike(name, entry)));
}

const ENTRIES: Record<string, Entry> = {
  stat: statByName("stat", true),
  lstat: statByName("lstat", false),
  stat_float_times: ["newvalue=-1", chooseFloatTimes, "Sets, or tells, whether stat gives its times as floats."],
  listdir: ["path", list],
  getcwd: ["", () => bytesFromHost(host().workingDirectory())],
  getcwdu: ["", () => nameLike(unicodeOf(""), host().workingDirectory()), "The working directory, as unicode."],
  chdir: onPath("chdir", (place) => host().changeDirectory(place)),
  mkdir: ["path, mode=511", (name, mode) => done(host().makeDirectory(path("mkdir", name), sizeArgument(mode)), name)],
  rmdir: onPath("rmdir", (place) => host().removeDirectory(place)),
  remove: onPath("remove", (place) => host().remove(place)),
  unlink: onPath("remove", (place) => host().remove(place)),
  rename: onTwoPaths("rename", (from, to) => host().rename(from, to)),
  link: onTwoPaths("link", makeLink),
  symlink: onTwoPaths("symlink", makeSymbolicLink),
  readlink: [
    "path",
    (name) => nameLike(name, checked(host().readLink?.(path("readlink", name)) ?? NOT_SUPPORTED, name)),
  ],
  access: ["path, mode", (name, mode) => isAccessible(path("access", name), sizeArgument(mode))],
  chmod: ["path, mode", (name, mode) => done(setPermissions(path("chmod", name), sizeArgument(mode)), name)],
  utime: ["path, times", changeTimes],
  open: ["path, flags, mode=511", open],
  fdopen: ["fd, mode='r', bufsize=-1", openDescriptor, "A file object for an open descriptor."],
  close: ["fd", (file) => done(host().close(descriptor(file)))],
  read: ["fd, length", read],
  write: ["fd, data", write],
  lseek: [
    "fd, position, whence",
    (file, offset, whence) => checked(host().seek(descriptor(file), sizeArgument(offset), sizeArgument(whence))),
  ],
  fstat: ["fd", (file) => statResult(checked(host().statDescriptor(descriptor(file))))],
  ftruncate: ["fd, length", (file, length) => done(host().truncate(descriptor(file), sizeArgument(length)))],
  fsync: ["fd", sync],
  isatty: ["fd", (file) => host().isTerminal(sizeArgument(file))],
  urandom: ["size", randomBytes],
  putenv: ["name, value", putVariable],
};

const SHARED: Record<string, FunctionDefinition> = {
  ...statusFunctions,
  ...listingFunctions,
  ...fileFunctions,
  ...attributeFunctions,
  ...descriptorFunctions,
  ...processFunctions,
};

function define([name, [parameters, call, doc]]: [string, Entry]): [string, FunctionDefinition] {
  if (parameters === "") return [name, { signature: "", doc: doc ?? SHARED[name].doc, call }];
  const arityError = (given: number): string => {
    const { requiredCount, positional } = parseSignature(parameters);
    return arity(name, requiredCount, positional.length)(given);
  };
  return [name, { signature: `${parameters}, /`, doc: doc ?? SHARED[name].doc, arityError, call }];
}

const { O_ACCMODE: _, O_CLOEXEC: __, ...FLAGS } = OPEN_FLAGS;

export const posixModule: NativeModule = {
  name: "posix",
  doc: "Files, directories and the environment, as the host offers them. Import os instead.",
  functions: {
    ...pick(SHARED, "getpid", "getuid", "geteuid", "getgid", "getegid", "unsetenv", "strerror"),
    ...raisingOSError(pick(SHARED, "getppid", "getgroups", "getlogin", "fchdir")),
    ...temporaryFunctions,
    ...Object.fromEntries(Object.entries(ENTRIES).map(define)),
    ...raisingOSError(machineEntries),
  },
  values: () => ({
    environ: dictOf(
      Object.entries(host().environment()).map(([name, value]) => [bytesFromHost(name), bytesFromHost(value)]),
    ),
    error: OSErrorType,
    stat_result: StatResultType,
    ...FLAGS,
    TMP_MAX: 238328,
    ...ACCESS_MODES,
    ...exitStatuses(),
    statvfs_result: fileSystemStatusType(),
  }),
};
