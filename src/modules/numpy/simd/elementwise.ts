/** Contiguous loops and reductions that hand whole blocks to SIMD, and anything else to the loop that they wrap. */
import { BOOL, type DType } from "../core/dtype.ts";
import type { Loop, Recipe } from "../core/recipe.ts";
import type { Storage } from "../core/storage.ts";
import { advance, countdown, type Routine, times } from "./assembler.ts";
import { shapeOf } from "./operations.ts";
import { type Compiled, compile, LEAST_STAGED, SLOT_BYTES, stageCopies, stageFor, stageIn, stageOut } from "./stage.ts";

/** The items in one turn of a loop, which fill a vector of a mask. */
const TURN = 16;
const ADDRESSES = ["$a", "$b", "$c"];
const VECTORS = ["$x", "$y", "$z"];

function widest({ inputs }: Recipe): DType {
  return inputs[inputs.length - 1];
}

/** The lanes of the mask that belong to one vector of wider items, as all ones or all zeros. */
function widenedMask(address: string, width: number, part: number): string {
  const lanes = times(16, (byte) => `${Math.floor((16 * part + byte) / width)}`);
  return `(i8x16.swizzle (i8x16.neg (v128.load ${address})) (v128.const ${lanes}))`;
}

/** Packs the results of comparisons, whose lanes are all ones or all zeros, into one vector. */
function narrowed(parts: readonly string[]): string {
  if (parts.length === 1) return parts[0];
  const half = parts.length / 2;
  return `(i8x16.narrow_i16x8_s ${narrowed(parts.slice(0, half))} ${narrowed(parts.slice(half))})`;
}

/** It gives 1 if a result was not finite and might be a fault. */
function routineFor(recipe: Recipe, code: string): Routine {
  const { inputs, output, check } = recipe;
  const width = widest(recipe).itemSize;
  const results = Array.from({ length: width }, (_, part) => `$r${part}`);
  const load = (input: number, part: number): string =>
    inputs[input].itemSize < width || (inputs.length === 3 && input === 0)
      ? widenedMask(ADDRESSES[input], width, part)
      : `(v128.load ${16 * part} ${ADDRESSES[input]})`;
  const compute = (part: number): string =>
    `${times(inputs.length, (input) => `(local.set ${VECTORS[input]} ${load(input, part)})`)}
    (local.set $r${part} ${code})`;
  const store =
    output === BOOL
      ? `(v128.store $o (v128.and ${narrowed(results)} $ones))`
      : times(width, (part) => `(v128.store ${16 * part} $o $r${part})`);
  const sum = results.reduce((total, result) => `(${shapeOf(output)}.add ${total} ${result})`);
  const watch = `(local.set $x ${sum}) (local.set $odd (v128.or $odd (${shapeOf(output)}.sub $x $x)))`;
  const steps = `${advance("$o", TURN * output.itemSize)}
    ${times(inputs.length, (input) => advance(ADDRESSES[input], TURN * inputs[input].itemSize))}`;
  return {
    parameters: "$n $o $a $b $c",
    vectors: `$x $y $z $ones $odd ${results.join(" ")}`,
    result: "i32",
    body: `(local.set $ones (v128.const ${times(16, () => "1")}))
      ${countdown("$n", TURN, `${times(width, compute)} ${store} ${check === undefined ? "" : watch} ${steps}`)}
      (v128.any_true $odd)`,
  };
}

/**
 * The output has the first slot, and each input one after it. The gap leaves room to run over, and spreads them in the
 * cache.
 */
const slot = (operand: number): number => operand * (SLOT_BYTES + 640);
const wholeTurns = (count: number): number => (count + TURN - 1) & -TURN;

/** A recipe's loops for SIMD. Each takes `plain`, the same loop in JavaScript, for a block that may have a fault. */
export class StagedKernel {
  /** The items in one block. */
  private readonly block: number;

  private constructor(
    private readonly recipe: Recipe,
    private readonly run: Compiled,
  ) {
    this.block = SLOT_BYTES / widest(recipe).itemSize;
  }

  static of(recipe: Recipe): StagedKernel | undefined {
    const run = recipe.vector === undefined ? undefined : compile(routineFor(recipe, recipe.vector));
    return run && new StagedKernel(recipe, run);
  }

  /** Each input moves in step with the output, or stays on one item. */
  line(plain: Loop): Loop {
    const { recipe, block, run } = this;
    const { inputs, output } = recipe;
    const bring = (input: number, data: Storage, first: number, stride: number, done: number, count: number): void => {
      if (input >= inputs.length) return;
      if (stride !== 0) stageIn(inputs[input], slot(input + 1), data, first + done, count);
      else if (done === 0) stageCopies(inputs[input], slot(input + 1), data, first, count);
    };
    return (total, o, oi, os, a, ai, as, b = a, bi = 0, bs = 0, c = a, ci = 0, cs = 0) => {
      // Results that overwrite an input which is brought anew each time leave more of the cache free.
      const results = slot(as === 0 || inputs[0].itemSize < output.itemSize ? 0 : 1);
      for (let done = 0; done < total; done += block) {
        const count = Math.min(block, total - done);
        bring(0, a, ai, as, done, count);
        bring(1, b, bi, bs, done, count);
        bring(2, c, ci, cs, done, count);
        if (run(wholeTurns(count), results, slot(1), slot(2), slot(3)) === 0)
          stageOut(output, results, o, oi + done, count);
        else plain(count, o, oi + done, os, a, ai + done * as, as, b, bi + done * bs, bs, c, ci + done * cs, cs);
      }
    };
  }

  /**
   * A reduction of contiguous items in any order: blocks are combined item by item, and `plain` reduces what is left.
   */
  fold(plain: Loop): Loop {
    const { recipe, run } = this;
    const { output } = recipe;
    const block = LEAST_STAGED / 2;
    return (total, o, oi, _os, a, ai, _as, b = a, bi = 0) => {
      let done = block;
      stageIn(output, 0, b, bi, block);
      for (; done + block <= total; done += block) {
        stageIn(output, slot(1), b, bi + done, block);
        run(block, 0, 0, slot(1));
      }
      plain(block, o, oi, 0, a, ai, 0, stageFor(output), 0, 1);
      plain(total - done, o, oi, 0, a, ai, 0, b, bi + done, 1);
    };
  }
}
