/** Loads the built engine from the folder that this code was built into. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Engine, Resources } from "../../engine.ts";
import type { DialectName } from "../../program/invocation.ts";
import type { Script } from "../../runtime/interpreter.ts";
import { isFailure } from "../host.ts";
import { CachedScript, readText } from "./cached-script.ts";
import { outcomeOf } from "./outcome.ts";

/** By resource name. Interpreters share the compiled code, and nothing else. */
export const loadedScripts = new Map<string, CachedScript>();

/** `path.join` is slow while it is cold, and the names need no tidying. */
const pathOf = (name: string): string => `${__dirname}/${name}`;

function scriptNamed(name: string, cacheExtension?: string): CachedScript {
  const script = loadedScripts.get(name) ?? new CachedScript(pathOf(name), cacheExtension);
  loadedScripts.set(name, script);
  return script;
}

/** Where the build may have put an excerpt of a compiled module: see `scripts/library-excerpts.js`. */
export function excerptName(name: string): string | undefined {
  return /^compiled\/[\d.]+\/.*\.js$/.test(name) ? name.replace(/\/(?=[^/]*$)/, "-excerpts/") : undefined;
}

function functionIn(name: string): Script {
  const whole = (): Script => scriptNamed(name).script.runInThisContext();
  const excerpt = excerptName(name);
  if (excerpt === undefined || !(loadedScripts.has(excerpt) || existsSync(pathOf(excerpt)))) return whole();
  let unit: unknown;
  return scriptNamed(excerpt).script.runInThisContext()(() => {
    unit ??= whole()();
    return unit;
  });
}

export const resources: Resources = {
  folder: __dirname,
  read(name) {
    const text = outcomeOf(() => readText(join(__dirname, name)));
    return isFailure(text) ? undefined : text;
  },
  loadScript(name) {
    const loaded = outcomeOf(() => functionIn(name));
    return isFailure(loaded) ? undefined : loaded;
  },
  parsesAsPython2: (source) => require(join(__dirname, "recognise-2.7.cjs")).parsesAsPython2(source),
};

export class EngineLoader {
  private readonly core: CachedScript;

  /**
   * All the bytecode in a cache takes time and memory, used or not. So there is a smaller cache for plain programs,
   * which use no library, and a still smaller one for trials, which also run under other flags.
   */
  constructor(dialect: DialectName = "3.13", purpose?: "trial" | "plain") {
    this.core = scriptNamed(`engine-${dialect}.js`, purpose && `.${purpose}.cache`);
  }

  /** A new interpreter, which can run one program. */
  instantiate(): Engine {
    return this.core.script.runInThisContext()({});
  }
}
