/** Loads the built engine from the folder that this code was built into. */
import { join } from "node:path";
import type { Engine, Resources } from "../../engine.ts";
import type { DialectName } from "../../program/invocation.ts";
import { isFailure } from "../host.ts";
import { CachedScript, readText } from "./cached-script.ts";
import { outcomeOf } from "./outcome.ts";

/** By resource name. Interpreters share the compiled code, and nothing else. */
export const loadedScripts = new Map<string, CachedScript>();

function scriptNamed(name: string): CachedScript {
  const script = loadedScripts.get(name) ?? new CachedScript(join(__dirname, name));
  loadedScripts.set(name, script);
  return script;
}

export const resources: Resources = {
  folder: __dirname,
  read(name) {
    const text = outcomeOf(() => readText(join(__dirname, name)));
    return isFailure(text) ? undefined : text;
  },
  loadScript(name) {
    const loaded = outcomeOf(() => scriptNamed(name));
    return isFailure(loaded) ? undefined : loaded.script.runInThisContext();
  },
  parsesAsPython2: (source) => require(join(__dirname, "recognise-2.7.cjs")).parsesAsPython2(source),
};

export class EngineLoader {
  private readonly core: CachedScript;

  constructor(dialect: DialectName = "3.13") {
    this.core = scriptNamed(`engine-${dialect}.js`);
  }

  /** A new interpreter, which can run one program. */
  instantiate(): Engine {
    return this.core.script.runInThisContext()({});
  }
}
