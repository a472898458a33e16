/** Changing the permissions, owner and times of a file. */

import type { Path } from "../../codecs/file-names.ts";
import { findIndex, isTrue, toIndex, toSize } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyFloat, PyTuple, typeOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { done, host } from "../io/host-calls.ts";
import { fileArgument, openFilePath, pathArgument, requireFollowing, within } from "./arguments.ts";
import { setOwner, setPermissions, setTimes } from "./optional-calls.ts";

const LARGEST_OWNER = 2 ** 32 - 2;

function wantedTimes(times: Value, nanoseconds: Value | undefined): number[] {
  if (times !== None && nanoseconds !== undefined)
    throw valueError("utime: you may specify either 'times' or 'ns' but not both");
  const pair = nanoseconds ?? times;
  if (pair === None && nanoseconds === undefined) return [host().wallTime(), host().wallTime()];
  if (!(pair instanceof PyTuple) || pair.items.length !== 2) {
    throw typeError(
      nanoseconds === undefined
        ? "utime: 'times' must be either a tuple of two ints or None"
        : "utime: 'ns' must be a tuple of two ints",
    );
  }
  if (nanoseconds !== undefined) return pair.items.map((time) => Number(toIndex(time)) / 1e9);
  return pair.items.map((time) => (time instanceof PyFloat ? time.value : toSize(time)));
}

/** -1 leaves the user or group as it is. */
function ownerArgument(value: Value, noun: "uid" | "gid"): number {
  const number = findIndex(value);
  if (number === undefined) throw typeError(`${noun} should be integer, not ${typeOf(value).name}`);
  if (number < -1) throw overflowError(`${noun} is less than minimum`);
  if (number > LARGEST_OWNER) throw overflowError(`${noun} is greater than maximum`);
  return Number(number);
}

function changeOwner({ text, object }: Path, user: Value, group: Value, followLinks: boolean): Value {
  return done(setOwner(text, ownerArgument(user, "uid"), ownerArgument(group, "gid"), followLinks), object);
}

function changeMode({ text, object }: Path, mode: Value): Value {
  return done(setPermissions(text, toCInt(mode)), object);
}

export const attributeFunctions = functions({
  chmod: {
    signature: "path, mode, *, dir_fd=None, follow_symlinks=True",
    doc: "Changes the permissions of a file.",
    call(path, mode, directory, followLinks) {
      const file = within(directory, fileArgument("chmod", path));
      requireFollowing("chmod", followLinks);
      return changeMode(file, mode);
    },
  },
  fchmod: {
    signature: "fd, mode",
    doc: "Like chmod, for an open file.",
    call: (descriptor, mode) => changeMode(openFilePath("fchmod", descriptor), mode),
  },
  chown: {
    signature: "path, uid, gid, *, dir_fd=None, follow_symlinks=True",
    doc: "Changes the user and group of a file. -1 leaves one as it is.",
    call: (path, user, group, directory, followLinks) =>
      changeOwner(within(directory, fileArgument("chown", path)), user, group, isTrue(followLinks)),
  },
  fchown: {
    signature: "fd, uid, gid",
    doc: "Like chown, for an open file.",
    call: (descriptor, user, group) => changeOwner(openFilePath("fchown", descriptor), user, group, true),
  },
  lchown: {
    signature: "path, uid, gid",
    doc: "Like chown, but changes a symbolic link itself.",
    call: (path, user, group) => changeOwner(pathArgument("lchown", path), user, group, false),
  },
  utime: {
    signature: "path, times=None, *, ns=?, dir_fd=None, follow_symlinks=True",
    doc: "Sets when a file was last read and last changed, by default to now.",
    call(path, times, nanoseconds: Value | undefined, directory, followLinks) {
      const { text, object } = within(directory, fileArgument("utime", path));
      const [accessed, modified] = wantedTimes(times, nanoseconds);
      if (host().setLinkTimes === undefined) requireFollowing("utime", followLinks);
      return done(setTimes(text, accessed, modified, isTrue(followLinks)), object);
    },
  },
});
