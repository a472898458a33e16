/** What an inner loop is made from, and how it is called. */
import type { DType } from "./dtype.ts";
import type { ItemFunction } from "./items.ts";
import type { Item, Storage } from "./storage.ts";

/** A count, and then the storage, first place and stride of the output and of each input. */
export type Loop = (
  count: number,
  o: Storage,
  oi: number,
  os: number,
  a: Storage,
  ai: number,
  as: number,
  b?: Storage,
  bi?: number,
  bs?: number,
  c?: Storage,
  ci?: number,
  cs?: number,
) => void;

export interface Recipe {
  readonly inputs: readonly DType[];
  readonly output: DType;
  readonly apply: ItemFunction;
  /** Each lane of an input is an argument. `apply` then gives the output's first lane, and this its second. */
  readonly second?: ItemFunction;
  /** Whether 64-bit integers are read as the nearest doubles. */
  readonly readsDoubles?: boolean;
  /** Called with the result and the inputs when the result is not finite, or is smaller than `tiny`. */
  readonly check?: (result: Item, x: Item, y?: Item) => void;
  readonly tiny?: number;
  /** The same as `apply`, for SIMD: see `simd/operations.ts`. */
  readonly vector?: string;
  /** Whether a reduction gives the same result whatever the order of the items. */
  readonly isOrderless?: boolean;
}
