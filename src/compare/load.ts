import type { Resources } from "../engine.ts";

export function loadComparer(resources: Resources): typeof import("./script.ts") {
  const script = resources.loadScript?.("compare/script.js");
  if (script === undefined) throw new Error("a part of Amphis could not be loaded: compare/script.js");
  return script({});
}
