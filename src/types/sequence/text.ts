import { repr } from "../../runtime/conversions.ts";
import type { Sequence } from "./compare.ts";

/** The `repr` of each item, with commas between. Any of them may change the sequence. */
export function itemsText(sequence: Sequence): string {
  const parts: string[] = [];
  for (let i = 0; i < sequence.items.length; i++) parts.push(repr(sequence.items[i]));
  return parts.join(", ");
}
