/** The kernel that picks each item from one of two inputs, by a mask. */
import { BOOL, byDType } from "../core/dtype.ts";
import { CHOICE_CODE, fitsLanes } from "../simd/operations.ts";
import { Kernel } from "./kernel.ts";

export const chooser = byDType((dtype) => {
  const ends = { inputs: [BOOL, dtype, dtype], output: dtype, vector: fitsLanes(dtype) ? CHOICE_CODE : undefined };
  if (dtype.lanes === 1) return new Kernel({ ...ends, apply: (is, x, y) => (is ? x : y) });
  return new Kernel({ ...ends, apply: (is, x, _, y) => (is ? x : y), second: (is, _x, x, _y, y) => (is ? x : y) });
});
