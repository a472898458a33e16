import { NO_KEYWORDS, type Value } from "../object.ts";
import { raising } from "./catching.ts";
import { PyException } from "./exception.ts";
import { SystemExitType } from "./hierarchy.ts";

/** What `sys.exit` and `quit` throw. */
export function systemExit(args: readonly Value[]): Value {
  const error = SystemExitType.callWith([...args], NO_KEYWORDS);
  return error instanceof PyException ? raising(error) : error;
}
