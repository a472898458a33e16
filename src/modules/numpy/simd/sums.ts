/** The pairwise sum of contiguous doubles, in the same order as `loops/sums.ts`. */
import { byDType, FLOAT64 } from "../core/dtype.ts";
import type { Storage } from "../core/storage.ts";
import { advance, countdown, times } from "./assembler.ts";
import { compile, SLOT_BYTES, stageIn } from "./stage.ts";

/** `$n` is a positive multiple of eight. */
const summer = byDType(() => {
  const pair = (way: number): string => `(f64.add (f64x2.extract_lane 0 $s${way}) (f64x2.extract_lane 1 $s${way}))`;
  const turn = times(4, (way) => `(local.set $s${way} (f64x2.add $s${way} (v128.load ${16 * way} $a)))`);
  return compile({
    parameters: "$n $a",
    integers: "$half",
    vectors: times(4, (way) => `$s${way}`),
    result: "f64",
    body: `(if (i32.gt_u $n (i32.const 128))
        (local.set $half (i32.and (i32.shr_u $n (i32.const 1)) (i32.const -8)))
        (return (f64.add (call $half $a) (call (i32.sub $n $half) (i32.add $a (i32.shl $half (i32.const 3)))))))
      ${countdown("$n", 8, `${turn} ${advance("$a", 64)}`)}
      (f64.add (f64.add ${pair(0)} ${pair(1)}) (f64.add ${pair(2)} ${pair(3)}))`,
  });
});

/** Undefined unless the items fill whole turns and are neither too few to be worth staging nor too many to fit. */
export function stagedSum(data: Storage, first: number, count: number): number | undefined {
  const run = count % 8 === 0 && count >= 1024 && 8 * count <= SLOT_BYTES ? summer(FLOAT64) : undefined;
  if (run !== undefined) stageIn(FLOAT64, 0, data, first, count);
  return run?.(count, 0);
}
