import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { endWith } from "../../runtime/stops.ts";

/** For the `catch` in a `next` that calls a program's function: a `StopIteration` from there ends the iteration. */
export function endIfStopped(iterator: PyObject, thrown: unknown, depth: number): undefined {
  const error = caught(thrown, depth);
  if (!error.type.isSubtypeOf(StopIterationType)) throw error;
  return endWith(iterator, error);
}

/** An iterator whose steps call a program's function, or ask for the truth of its values. */
export abstract class CallingIterator extends PyObject {
  protected abstract advance(): Value | undefined;

  override next(): Value | undefined {
    const depth = currentDepth();
    try {
      return this.advance();
    } catch (thrown) {
      return endIfStopped(this, thrown, depth);
    }
  }
}
