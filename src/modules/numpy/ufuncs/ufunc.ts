import { PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { allocate, NO_AXES } from "../core/array.ts";
import { CODE_COUNT, type DType, type Family } from "../core/dtype.ts";
import type { ItemFunction } from "../core/items.ts";
import type { Typed } from "../core/promotion.ts";
import type { Item, Storage } from "../core/storage.ts";
import type { Kernel } from "../loops/kernel.ts";

/** An operation has a function for each family of dtypes that it accepts. */
export interface Operation extends Partial<Record<Family, ItemFunction>> {
  readonly doc: string;
  /** In place of `wide`: the low and the high word of the result, from the two words of each operand. */
  readonly words?: readonly [ItemFunction, ItemFunction];
  /** In place of `float`, for a function that depends on the precision. */
  readonly ofWidth?: (loop: DType) => ItemFunction;
  /** Whether the second operand is read in its own dtype. */
  readonly keepsSecond?: boolean;
  /** The dtype of the result, where it is not that of the loop. */
  readonly gives?: (loop: DType) => DType;
  /** The dtype of the loop, where it is not simply the first that has a function and holds the common one. */
  readonly loopFor?: (common: DType, operands: readonly Typed[]) => DType | undefined;
  readonly identity?: Value;
  /** Whether a reduction may take the items in any order. One that has an identity always may. */
  readonly isIdempotent?: boolean;
  /** It compares, so integers of any range may meet. */
  readonly compares?: boolean;
  /** It takes only the dtypes that it has a function for, and never casts to find one. */
  readonly isStrict?: boolean;
  /** It causes no floating-point faults. */
  readonly isQuiet?: boolean;
  /** Whether an infinite result is exact, which makes it a division by zero and not an overflow. */
  isPole?(x: Item, y?: Item): boolean;
  readonly mayUnderflow?: boolean;
}

export type Operations = Record<string, Operation>;

/** A kernel, for operands that have been converted to its inputs. */
export class Resolution {
  readonly inputs: readonly DType[];
  readonly output: DType;
  /** Room for an input or an output that is a scalar. */
  readonly cells: readonly Storage[];

  constructor(
    readonly kernel: Kernel,
    readonly loop: DType,
    /** Whether it is for numbers, and every operand that is not weak can be read as it is. */
    readonly isDirect: boolean,
  ) {
    this.inputs = kernel.recipe.inputs;
    this.output = kernel.recipe.output;
    this.cells = [...this.inputs, this.output].map((dtype) => allocate(dtype, 1, NO_AXES));
  }
}

export const KEY_COUNT = 2 * CODE_COUNT;

export class Ufunc extends PyObject {
  /** Resolutions by the keys of the operands: the code of each dtype, plus `CODE_COUNT` if it is weak. */
  readonly known: (Resolution | undefined)[] = [];
  readonly kernels = new Map<string, Kernel>();
  /** What a warning calls the operation on scalars. */
  readonly scalarName: string;

  constructor(
    readonly name: string,
    readonly arity: number,
    readonly operation: Operation,
    /** A ufunc with several outputs is made of one for each. */
    readonly parts: readonly Ufunc[] = [],
  ) {
    super();
    this.scalarName = `scalar ${name}`;
  }
}
export const UfuncType = nativeType("ufunc", Ufunc, {
  module: "numpy",
  isFinal: true,
  doc: "A function that works on arrays item by item.",
});
