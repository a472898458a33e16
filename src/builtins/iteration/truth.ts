import { isTrue } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";

function hasItemWithTruth(iterable: Value, truth: boolean): boolean {
  const iterator = iterate(iterable);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (isTrue(item) === truth) return true;
    pollInterrupt();
  }
  return false;
}

export const truthFunctions = functions({
  any: {
    signature: "iterable, /",
    doc: "Whether some item of an iterable is true.",
    call: (iterable) => hasItemWithTruth(iterable, true),
  },
  all: {
    signature: "iterable, /",
    doc: "Whether no item of an iterable is false.",
    call: (iterable) => !hasItemWithTruth(iterable, false),
  },
});
