import { isFailure } from "../../hosts/host.ts";
import { toIndex } from "../../runtime/conversions.ts";
import { type FunctionTable, functions } from "../../runtime/define/builtin-function.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { None, narrow, PyFloat } from "../../runtime/values.ts";
import { osError } from "../../types/exception/os-error.ts";
import { newNamespace } from "../../types/namespace/namespace.ts";
import { textArgument } from "../../types/str/arguments.ts";

interface Clock {
  readonly id: number;
  readonly constant: string;
  readonly resolution: number;
  readonly meaning: string;
  read(): number;
}

const WALL: Clock = {
  id: 0,
  constant: "CLOCK_REALTIME",
  resolution: 1e-6,
  meaning: "since 1970",
  read: () => interpreter.services.host.wallTime(),
};
const MONOTONIC: Clock = {
  id: 1,
  constant: "CLOCK_MONOTONIC",
  resolution: 1e-9,
  meaning: "on a clock that never goes back",
  read: () => interpreter.services.host.monotonicTime(),
};
const PROCESS: Clock = {
  id: 2,
  constant: "CLOCK_PROCESS_CPUTIME_ID",
  resolution: 1e-6,
  meaning: "of processor time used",
  read: () => interpreter.services.host.processorTime(),
};
/** A program has one thread. */
const THREAD: Clock = { ...PROCESS, id: 3, constant: "CLOCK_THREAD_CPUTIME_ID" };

export const CLOCKS = [WALL, MONOTONIC, PROCESS, THREAD];
const BY_FUNCTION = new Map(
  Object.entries({
    time: WALL,
    monotonic: MONOTONIC,
    perf_counter: MONOTONIC,
    process_time: PROCESS,
    thread_time: THREAD,
  }),
);

const TOO_FAR = "timestamp out of range for platform time_t";

/** A number of seconds, which must be of a size below `limit`. */
export function toTimeValue(value: Value, limit: number, complaint = TOO_FAR): number {
  const seconds = value instanceof PyFloat ? value.value : Number(toIndex(value));
  if (Number.isNaN(seconds)) throw valueError("Invalid value NaN (not a number)");
  if (Math.abs(seconds) >= limit) throw overflowError(complaint);
  return seconds;
}

function nanoseconds(clock: Clock): Int {
  const seconds = clock.read();
  const whole = Math.floor(seconds);
  return narrow(BigInt(whole) * 1_000_000_000n + BigInt(Math.round((seconds - whole) * 1e9)));
}

function clockWithId(value: Value): Clock {
  const id = toIndex(value);
  const clock = CLOCKS.find((candidate) => candidate.id === id);
  if (clock === undefined) throw osError("EINVAL");
  return clock;
}

const UNSETTABLE = "Raises PermissionError, as it does for any program that may not set the system's clock.";

function refuseToSet(id: Value): never {
  throw osError(clockWithId(id) === WALL ? "EPERM" : "EINVAL");
}

function readers(): FunctionTable {
  return Object.fromEntries(
    [...BY_FUNCTION].flatMap(([name, clock]) => [
      [name, { signature: "", doc: `Seconds ${clock.meaning}.`, call: () => new PyFloat(clock.read()) }],
      [`${name}_ns`, { signature: "", doc: `Nanoseconds ${clock.meaning}.`, call: () => nanoseconds(clock) }],
    ]),
  );
}

export const clockFunctions = functions({
  ...readers(),
  clock_gettime: {
    signature: "clk_id, /",
    doc: "The seconds on a clock.",
    call: (id) => new PyFloat(clockWithId(id).read()),
  },
  clock_gettime_ns: {
    signature: "clk_id, /",
    doc: "The nanoseconds on a clock.",
    call: (id) => nanoseconds(clockWithId(id)),
  },
  clock_settime: { signature: "clk_id, time, /", doc: UNSETTABLE, call: refuseToSet },
  clock_settime_ns: { signature: "clk_id, ns, /", doc: UNSETTABLE, call: refuseToSet },
  clock_getres: {
    signature: "clk_id, /",
    doc: "The smallest step of a clock, in seconds.",
    call: (id) => new PyFloat(clockWithId(id).resolution),
  },
  get_clock_info: {
    signature: "name, /",
    doc: "Describes the clock behind one of this module's functions.",
    call(given) {
      const clock = BY_FUNCTION.get(textArgument(given, "get_clock_info() argument 1"));
      if (clock === undefined) throw valueError("unknown clock");
      return newNamespace({
        adjustable: clock === WALL,
        implementation: `clock_gettime(${clock.constant})`,
        monotonic: clock !== WALL,
        resolution: new PyFloat(clock.resolution),
      });
    },
  },
  sleep: {
    signature: "seconds, /",
    doc: "Waits for a number of seconds, which may have a fraction.",
    call(given) {
      const complaint = given instanceof PyFloat ? TOO_FAR : "timestamp too large to convert to C PyTime_t";
      const seconds = toTimeValue(given, 2 ** 63 / 1e9, complaint);
      if (seconds < 0) throw valueError("sleep length must be non-negative");
      const outcome = interpreter.services.host.sleep(seconds);
      pollInterrupt();
      if (isFailure(outcome)) throw osError(outcome.failure);
      return None;
    },
  },
});
