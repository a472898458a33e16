/** What 2.7's `datetime` replaces when it is imported. */

import { latin1Bytes } from "../../codecs/single-byte.ts";
import { roundHalfEven } from "../../numerics/bits.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import type { Comparison } from "../../runtime/operators/compare.ts";
import { NotImplemented, PyBytes, strValue, typeName } from "../../runtime/values.ts";
import type { Delta } from "./values.ts";

export const datetimeRules = {
  /** Whether there are folds, and whether a naive time may be asked if it equals an aware one. */
  hasFolds: true,
  /** Whether arithmetic and `replace` make their result by calling the class of the operand. */
  callsSubclasses: true,
  /** Rounds a number of microseconds that is to be added to an even one, or else to an odd one. */
  round: (x: number, isAddedToOdd: boolean): number => (isAddedToOdd ? roundHalfEven(x + 1) - 1 : roundHalfEven(x)),
  /** The result of comparing with something of another class. */
  unlike: (_operator: Comparison, _self: Value, _other: Value): Value => NotImplemented,
  /** A string whose units are bytes, as a pickle should hold it. */
  state: (bytes: string): Value => new PyBytes(latin1Bytes(bytes)),

  checkOffset({ days, seconds, microseconds }: Delta, _method: string): void {
    if (days === 0 || (days === -1 && seconds + microseconds > 0)) return;
    throw valueError("offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24).");
  },

  checkZoneName(name: Value): void {
    if (strValue(name) !== undefined) return;
    throw typeError(`tzinfo.tzname() must return None or a string, not '${typeName(name)}'`);
  },
};
