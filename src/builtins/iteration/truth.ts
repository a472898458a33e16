import { isTrue } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { nextFor } from "../../types/generator/generator.ts";
import type { Consumer } from "../../types/generator/resumable.ts";

const PAST_TRUE_ITEMS: Consumer = { absorb: (item) => item === true || (typeof item === "number" && item !== 0) };
const PAST_FALSE_ITEMS: Consumer = { absorb: (item) => item === false || item === 0 };

function hasItemWithTruth(iterable: Value, truth: boolean): boolean {
  const iterator = iterate(iterable);
  const consumer = truth ? PAST_FALSE_ITEMS : PAST_TRUE_ITEMS;
  for (let item = nextFor(iterator, consumer); item !== undefined; item = nextFor(iterator, consumer)) {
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
