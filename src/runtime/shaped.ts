/** How the rest of the engine recognises NumPy's values, without loading NumPy. */
import { PyObject, type Value } from "./object.ts";

export interface ArrayLoan {
  readonly memory: Uint8Array;
  readonly isReadOnly: boolean;
  /** The `struct` code of one item. */
  readonly format: string;
  /** These three are in bytes. */
  readonly offset: number;
  readonly itemSize: number;
  readonly strides: readonly number[];
}

/** A `numpy.ndarray`. */
export abstract class ShapedArray extends PyObject {
  abstract readonly shape: readonly number[];
  /** How many items it has. */
  abstract readonly size: number;
  /** `str(array.dtype)`, such as `int64`, `bool` or `<U3`. */
  abstract get dtypeName(): string;
  /** `array.item(position)`: a plain Python value, counted in row-major order. It runs no Python code. */
  abstract itemAt(position: number): Value;
  /** What it offers as a buffer. Undefined if its items are not stored as NumPy stores them. */
  abstract lend(): ArrayLoan | undefined;
}

/** A NumPy scalar such as `np.int64(1)` or `np.True_`. `float64`, `complex128` and `str_` extend Python's own types instead. */
export abstract class ArrayScalar extends PyObject {
  /** `scalar.item()`. */
  abstract get plainValue(): Value;
}
