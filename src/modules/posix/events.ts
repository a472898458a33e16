/** Making event counters and timers, and asking whether a descriptor is ready. */

import { FILE_KIND_MASK, FileKind } from "../../hosts/host.ts";
import { toIndex } from "../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, narrow, PyFloat, tupleOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { osError } from "../../types/exception/os-error.ts";
import { toFloat } from "../../types/float/convert.ts";
import { host, succeeded } from "../io/host-calls.ts";
import { OPEN_FLAGS } from "../io/open-flags.ts";
import { descriptorOf } from "./arguments.ts";
import { EventCounter, Timer } from "./counters.ts";
import { descriptorTable } from "./descriptor-table.ts";
import { fileAt, openLocal } from "./duplicates.ts";
import { LocalFile, Readiness } from "./local-file.ts";
import { readAt, writeAt } from "./transfers.ts";

const { O_CLOEXEC, O_NONBLOCK } = OPEN_FLAGS;
const [WALL_CLOCK, MONOTONIC_CLOCK] = [0, 1];

export const EVENT_FLAGS = {
  EFD_CLOEXEC: O_CLOEXEC,
  EFD_NONBLOCK: O_NONBLOCK,
  EFD_SEMAPHORE: 1,
  TFD_CLOEXEC: O_CLOEXEC,
  TFD_NONBLOCK: O_NONBLOCK,
  TFD_TIMER_ABSTIME: 1,
};

function unsigned(value: Value, bits: number): bigint {
  const number = BigInt(toIndex(value));
  if (number < 0n) throw valueError("value must be positive");
  if (number >> BigInt(bits) > 0n) throw overflowError("int too big to convert");
  return number;
}

function timerAt(file: Value): Timer {
  const { owner } = fileAt(descriptorOf(file));
  if (owner instanceof Timer) return owner;
  throw osError("EINVAL");
}

/** How a timer's times are given and taken. */
interface Unit {
  readonly name: string;
  toSeconds(time: Value): number;
  fromSeconds(seconds: number): Value;
}

const SECONDS: Unit = { name: "seconds", toSeconds: toFloat, fromSeconds: (seconds) => new PyFloat(seconds) };
const NANOSECONDS: Unit = {
  name: "nanoseconds",
  toSeconds: (time) => Number(toIndex(time)) / 1e9,
  fromSeconds: (seconds) => narrow(BigInt(Math.round(seconds * 1e9))),
};

function gettingTime(unit: Unit): FunctionDefinition {
  return {
    signature: "fd, /",
    doc: `The ${unit.name} until a timer next expires, and between its repeats.`,
    call: (file) => tupleOf(timerAt(file).setting.map(unit.fromSeconds)),
  };
}

function settingTime(unit: Unit): FunctionDefinition {
  return {
    signature: "fd, /, *, flags=0, initial=0, interval=0",
    doc: `Starts a timer, with times in ${unit.name}, or stops it if initial is 0. Returns its setting from before.`,
    call(file, flags, initial, repeat) {
      const timer = timerAt(file);
      const [first, interval] = [unit.toSeconds(initial), unit.toSeconds(repeat)];
      if (!(first >= 0 && interval >= 0 && Number.isFinite(first + interval))) throw osError("EINVAL");
      const before = timer.setting;
      timer.start(first, interval, (toCInt(flags) & EVENT_FLAGS.TFD_TIMER_ABSTIME) !== 0);
      return tupleOf(before.map(unit.fromSeconds));
    },
  };
}

/** A file is always ready, and a write to the host always waits its turn. Of input from outside nothing is known. */
function readinessOnHost(descriptor: number): Value {
  const kind = succeeded(host().statDescriptor(descriptor)).mode & FILE_KIND_MASK;
  const isStream = kind === FileKind.device ? host().isTerminal(descriptor) : kind !== FileKind.regular;
  return isStream && kind !== FileKind.directory ? None : Readiness.readable | Readiness.writable;
}

export const eventFunctions = functions({
  eventfd: {
    signature: `initval, flags=${O_CLOEXEC}`,
    doc: "A descriptor for a new counter, which writing adds to and reading takes from.",
    call(initial, given) {
      const [count, flags] = [unsigned(initial, 32), toCInt(given)];
      const counter = new EventCounter(descriptorTable().newInode());
      counter.count = count;
      counter.isSemaphore = (flags & EVENT_FLAGS.EFD_SEMAPHORE) !== 0;
      return openLocal(counter, 0, flags & ~EVENT_FLAGS.EFD_SEMAPHORE);
    },
  },
  eventfd_read: {
    signature: "fd",
    doc: "Takes the value of a counter.",
    call(file) {
      const data = readAt(descriptorOf(file), 8);
      if (data.length < 8) throw osError("EINVAL");
      return narrow(new BigUint64Array(data.buffer)[0]);
    },
  },
  eventfd_write: {
    signature: "fd, value",
    doc: "Adds to a counter.",
    call(file, value) {
      writeAt(descriptorOf(file), new Uint8Array(BigUint64Array.of(unsigned(value, 64)).buffer));
      return None;
    },
  },
  timerfd_create: {
    signature: "clockid, /, *, flags=0",
    doc: "A descriptor for a new timer. Reading it tells how often the timer has expired.",
    call(given, flags) {
      const clock = toCInt(given);
      if (clock !== WALL_CLOCK && clock !== MONOTONIC_CLOCK) throw osError("EINVAL");
      const timer = new Timer(descriptorTable().newInode());
      timer.isOnWallClock = clock === WALL_CLOCK;
      return openLocal(timer, 0, toCInt(flags) | O_CLOEXEC);
    },
  },
  timerfd_gettime: gettingTime(SECONDS),
  timerfd_gettime_ns: gettingTime(NANOSECONDS),
  timerfd_settime: settingTime(SECONDS),
  timerfd_settime_ns: settingTime(NANOSECONDS),
  _readiness: {
    signature: "fd, /",
    doc: "For select: what poll would report now, or None if the host cannot tell, and the seconds until that changes.",
    call(file) {
      const descriptor = descriptorOf(file);
      const { owner, number } = fileAt(descriptor);
      const isLocal = owner instanceof LocalFile;
      const wait = new PyFloat(isLocal ? owner.secondsToWait() : Number.POSITIVE_INFINITY);
      return tupleOf([isLocal ? owner.readiness(number) : readinessOnHost(descriptor), wait]);
    },
  },
  _descriptor_of: { signature: "file, /", doc: "For select: a descriptor, or a file object's.", call: descriptorOf },
});
