/** How the rest of the engine recognises NumPy's values, without loading NumPy. */
import { PyObject, type Value } from "./object.ts";

/** A `numpy.ndarray`. */
export abstract class ShapedArray extends PyObject {
  abstract readonly shape: readonly number[];
  /** How many items it has. */
  abstract readonly size: number;
  /** `str(array.dtype)`, such as `int64`, `bool` or `<U3`. */
  abstract get dtypeName(): string;
  /** `array.item(position)`: a plain Python value, counted in row-major order. It runs no Python code. */
  abstract itemAt(position: number): Value;
}

/** A NumPy scalar such as `np.int64(1)` or `np.True_`. `float64`, `complex128` and `str_` extend Python's own types instead. */
export abstract class ArrayScalar extends PyObject {
  /** `scalar.item()`. */
  abstract get plainValue(): Value;
}
