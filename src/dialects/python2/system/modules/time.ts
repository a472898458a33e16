/** `time`: the shared clocks and calendar, behind 2.7's looser arguments. */

import { imported } from "../../../../modules/imported.ts";
import { streamError } from "../../../../modules/io/host-calls.ts";
import { clockFunctions } from "../../../../modules/time/clocks.ts";
import { calendarFunctions, zoneAttributes } from "../../../../modules/time/module.ts";
import { StructTimeType } from "../../../../modules/time/struct-time.ts";
import { isTrue } from "../../../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../../../runtime/define/builtin-function.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { collect } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, PyFloat, tupleOf, typeOf } from "../../../../runtime/values.ts";
import { findFloat } from "../../../../types/float/convert.ts";
import { givenName } from "../../../../types/str/arguments.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { stringArgument } from "../../arguments/strings.ts";
import { asRecord } from "../records.ts";

const ITEM_COUNT = 9;
/** A year of two digits below this one is in the 2000s. */
const PIVOT_YEAR = 69;

function secondsArgument(value: Value): number {
  const seconds = findFloat(value);
  if (seconds === undefined) throw typeError("a float is required");
  return seconds;
}

function takingSeconds(shared: FunctionDefinition): FunctionDefinition {
  return {
    ...shared,
    call(value) {
      if (value === None) return shared.call(None);
      const seconds = Math.trunc(secondsArgument(value));
      if (!(Math.abs(seconds) < 2 ** 63)) throw valueError("timestamp out of range for platform time_t");
      return shared.call(new PyFloat(seconds));
    },
  };
}

function fullYear(year: number): number {
  if (year >= 1900) return year;
  const acceptsShort = isTrue(imported("time", "accept2dyear"));
  if (!acceptsShort) throw valueError("year >= 1900 required");
  if (year < 0 || year > 99) throw valueError("year out of range");
  return year + (year < PIVOT_YEAR ? 2000 : 1900);
}

/** Any sequence of nine integers will do. Only a plain tuple is passed on, since 2.7's times know no zone. */
function timeArgument(value: Value): Value {
  if (typeof value === "string" || typeOf(value).lookup("__len__") === undefined) {
    throw typeError(`argument must be ${ITEM_COUNT}-item sequence, not ${givenName(value)}`);
  }
  const items = collect(value);
  if (items.length !== ITEM_COUNT) throw typeError(`argument must be sequence of length 9, not ${items.length}`);
  const [year, ...rest] = items.map(sizeArgument);
  return tupleOf([fullYear(year), ...rest]);
}

const { asctime, ctime, gmtime, localtime, mktime, strftime, strptime, tzset } = calendarFunctions;
const timeOrNow = (value: Value | undefined): Value => timeArgument(value ?? localtime.call(None));

const timeFunctions = functions({
  time: { signature: "", doc: "Seconds since 1970.", call: () => new PyFloat(interpreter.services.host.wallTime()) },
  clock: {
    signature: "",
    doc: "Seconds of processor time used.",
    call: () => new PyFloat(interpreter.services.host.processorTime()),
  },
  sleep: {
    ...clockFunctions.sleep,
    call(given) {
      const seconds = secondsArgument(given);
      if (seconds < 0) throw streamError("EINVAL");
      return clockFunctions.sleep.call(new PyFloat(seconds));
    },
  },
  gmtime: takingSeconds(gmtime),
  localtime: takingSeconds(localtime),
  ctime: takingSeconds(ctime),
  mktime: { ...mktime, call: (time) => mktime.call(timeArgument(time)) },
  asctime: { ...asctime, call: (time?: Value) => asctime.call(timeOrNow(time)) },
  strftime: {
    ...strftime,
    call: (format, time?: Value) => strftime.call(stringArgument(format, "strftime() argument 1"), timeOrNow(time)),
  },
  strptime,
  tzset,
});

export const timeModule: NativeModule = {
  name: "time",
  doc: "Clocks, waiting, and conversions between seconds since 1970 and dates.",
  functions: timeFunctions,
  tables: [
    asRecord(StructTimeType, "tm_zone", "tm_gmtoff"),
    methods(StructTimeType, { n_fields: { value: ITEM_COUNT } }),
  ],
  values: () => ({ ...zoneAttributes(), struct_time: StructTimeType, accept2dyear: 1 }),
};
