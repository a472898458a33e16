/** Generators that only a `for` loop holds. CPython closes one as the loop is left, when its last reference goes. */
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { PyMethod } from "../../runtime/special.ts";
import { PyGenerator } from "./generator.ts";

/** The result of a call, if it is a generator which that very call made. */
export function ownedGenerator(callable: Value, result: Value): PyGenerator | undefined {
  if (!(result instanceof PyGenerator)) return undefined;
  return result.owner === (callable instanceof PyMethod ? callable.target : callable) ? result : undefined;
}

export function releaseGenerator(generator: PyGenerator | undefined): void {
  if (generator === undefined) return;
  const depth = currentDepth();
  try {
    generator.close();
  } catch (thrown) {
    interpreter.services.reportIgnored(caught(thrown, depth), generator);
  }
}
