import { coreRules } from "../program/start-up.ts";

/** The same chunk serves both dialects, and imports nothing of either's. */
export function isPython2(): boolean {
  return coreRules.builtinsName === "__builtin__";
}
