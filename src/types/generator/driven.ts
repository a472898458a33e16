import type { PyException } from "../../runtime/exceptions/exception.ts";
import { PyObject, type Value } from "../../runtime/object.ts";

/** Something with `send`, `throw` and `close` that native code can drive without a `StopIteration` at its end. */
export abstract class Driven extends PyObject {
  /** Runs to the next yield and gives its value. Gives undefined at the end: see `takeResult`. */
  abstract send(value: Value): Value | undefined;
  /** Like `send`, but raises an exception where it is suspended. A `GeneratorExit` closes any delegate first. */
  abstract throwIn(error: PyException, closesDelegate?: boolean): Value | undefined;
  /** Makes it finish, and gives what it returns. */
  abstract close(): Value;
  /** The value that it ended with. Only the first to ask gets it. */
  abstract takeResult(): Value;
}
