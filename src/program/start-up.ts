/** Making an interpreter ready: its types, `builtins`, `sys` and the standard streams. */

import { optimisations } from "../compiler/optimisations.ts";
import type { Dialect, DialectPart } from "../dialects/dialect.ts";
import { frontEnd } from "../execution/compile.ts";
import { link } from "../execution/link.ts";
import type { Host } from "../hosts/host.ts";
import { importModule } from "../imports/import-module.ts";
import { library, locateLibrary } from "../imports/library.ts";
import { builtinSpec } from "../imports/loaders.ts";
import { describeModule } from "../imports/spec.ts";
import type { StandardStreams } from "../modules/io/standard-streams.ts";
import { systemFacts } from "../modules/sys/facts.ts";
import { reportIgnored } from "../modules/sys/hooks.ts";
import { sysModule } from "../modules/sys/module.ts";
import { warn } from "../modules/warnings/issue.ts";
import { instantiateModule, type NativeModule } from "../runtime/define/native-module.ts";
import { leftToDialect, systemError } from "../runtime/exceptions/errors.ts";
import { interpreter, type Script, type Services } from "../runtime/interpreter.ts";
import { allowance } from "../runtime/limits.ts";
import type { PyModule } from "../runtime/module.ts";
import { coreModules, loadedModules, nativeModules } from "../runtime/module-table.ts";
import { systemText } from "../runtime/system-text.ts";
import { watchingFailures } from "./advice.ts";
import type { Invocation } from "./invocation.ts";

/** The files that the build put beside the engine. */
export interface Resources {
  /** The path by which programs know them. */
  readonly folder: string;
  /** The text of a file, unpacked if its name ends in `.gz`. */
  read(name: string): string | undefined;
  /** The function that a file holds, from a host that can do better than `read` it and evaluate the text. */
  loadScript?(name: string): Script | undefined;
  parsesAsPython2(source: string): boolean;
}

/** What a dialect has of its own in `sys` and around it. */
export const coreRules = {
  builtinsName: "builtins",
  suggestsPython2: true,
  sysModule,
  facts: systemFacts,
  openStreams: (_options: { readonly unbuffered: boolean }): StandardStreams => leftToDialect(),
  /** Runs when `sys` or the builtins have their functions. */
  finishModule: (name: string, module: PyModule): void => describeModule(module, builtinSpec(name)),
  services: { importModule, warn, reportIgnored } satisfies Partial<Services>,
};

function builtinsModule(parts: readonly DialectPart[], invocation: Invocation): NativeModule {
  return {
    name: coreRules.builtinsName,
    doc: "The functions, classes and constants that every module can use without importing them.",
    functions: Object.assign({}, ...parts.map((part) => part.functions)),
    values: () => Object.assign({}, ...parts.map((part) => part.values), { __debug__: !invocation.optimize }),
  };
}

function loadCoreModule(definition: NativeModule): PyModule {
  const module = instantiateModule(definition);
  nativeModules.set(definition.name, () => definition);
  coreModules.set(definition.name, module);
  loadedModules.set(definition.name, module);
  coreRules.finishModule(definition.name, module);
  return module;
}

function registerModules({ modules = [], lazyModules = {} }: DialectPart): void {
  for (const module of modules) nativeModules.set(module.name, () => module);
  for (const [name, load] of Object.entries(lazyModules)) nativeModules.set(name, load);
}

function evaluateScript(resources: Resources, name: string): Script {
  const text = resources.read(name);
  if (text === undefined) throw systemError(`a part of Amphis could not be loaded: ${name}`);
  return new Function(`return (${text})`)();
}

export function startUp({ parts }: Dialect, invocation: Invocation, host: Host, resources: Resources): void {
  optimisations.areOn = !host.environment().AMPHIS_PLAIN;
  allowance.bytes = host.largestValueBytes ?? allowance.bytes;
  for (const part of parts) part.prepare?.();
  for (const table of parts.flatMap((part) => part.tables ?? [])) table.install();
  for (const part of parts) registerModules(part);
  locateLibrary(systemText.fromHost(resources.folder));
  library.isOptimized = Boolean(invocation.optimize);
  const sys = loadCoreModule(coreRules.sysModule).dict;
  const compileAsAsked: Services["compile"] = (source, options) => {
    const optimize = options.optimize ?? invocation.optimize ?? 0;
    const code = frontEnd.compile(source, { ...options, optimize });
    if ((options.revise ?? options.typing) === undefined) code.origin = { source, mode: options.mode, optimize };
    return code;
  };
  interpreter.connect({
    host,
    sys,
    builtins: loadCoreModule(builtinsModule(parts, invocation)).dict,
    link,
    compile: coreRules.suggestsPython2 ? watchingFailures(compileAsAsked, resources.parsesAsPython2) : compileAsAsked,
    ...coreRules.services,
    readResource: resources.read,
    loadScript: (name) => resources.loadScript?.(name) ?? evaluateScript(resources, name),
  });
  for (const part of parts) part.configure?.(invocation);
  for (const [name, value] of Object.entries(coreRules.facts(invocation))) sys.set(name, value);
  const streams = coreRules.openStreams({ unbuffered: invocation.unbuffered ?? false });
  for (const [name, stream] of Object.entries(streams)) {
    sys.set(name, stream);
    sys.set(`__${name}__`, stream);
  }
}
