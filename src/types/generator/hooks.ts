/** What an event loop sets in `sys` in order to follow asynchronous generators and coroutines. */
import { DEPTH, functions, registers, sites } from "../../runtime/frames.ts";
import type { Value } from "../../runtime/object.ts";
import { None, tupleOf } from "../../runtime/values.ts";

export const asyncHooks: { firstIteration: Value; finalizer: Value; originDepth: number } = {
  firstIteration: None,
  finalizer: None,
  originDepth: 0,
};

/** `cr_origin`: the file, line and name of the innermost frames. */
export function currentOrigin(): Value {
  const places: Value[] = [];
  for (let depth = registers[DEPTH]; depth > 0 && places.length < asyncHooks.originDepth; depth--) {
    const code = functions[depth]?.code;
    if (code !== undefined) places.push(tupleOf([code.filename, code.spanAt(sites[depth]).line, code.unit.name]));
  }
  return tupleOf(places);
}
