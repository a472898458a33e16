/**
 * The JavaScript engine frees memory, and cannot be tuned. So the settings here are only remembered, a collection counts
 * only the dead that had weak references or finalizers, and whatever would ask about generations raises an error.
 */

import type { FunctionDefinition, FunctionTable } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { dictOf } from "../../runtime/dict.ts";
import { notImplementedError, valueError } from "../../runtime/exceptions/errors.ts";
import { collectGarbage } from "../../runtime/lifetimes/collection.ts";
import { isFinalized } from "../../runtime/lifetimes/finalizers.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, PyList, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { Lineage } from "./classes.ts";
import { isTracked, referentsOf, referrersOf, trackedObjects } from "./heap.ts";

const GENERATIONS = 3;

export const gcSettings = { isEnabled: true, debugFlags: 0, thresholds: [2000, 10, 10] };
const collections = [0, 0, 0];
const callbacks = new PyList([]);

function notify(phase: "start" | "stop", generation: number, collected = 0): void {
  for (const callback of callbacks.items.slice()) {
    callee(callback).call(phase, dictOf(Object.entries({ generation, collected, uncollectable: 0 })));
  }
}

function runCollection(argument: Value): Value {
  const generation = toCSize(argument);
  if (generation < 0 || generation >= GENERATIONS) throw valueError("invalid generation");
  notify("start", generation);
  collections[generation]++;
  const collected = collectGarbage(new Lineage());
  notify("stop", generation, collected);
  return collected;
}

function setting(
  signature: string,
  doc: string,
  change: (...args: Value[]) => Partial<typeof gcSettings>,
): FunctionDefinition {
  return {
    signature,
    doc,
    call(...args) {
      Object.assign(gcSettings, change(...args));
      return None;
    },
  };
}

function refuse(call: string): never {
  throw notImplementedError(`gc.${call} is not available, because Amphis keeps no generations`);
}

function listObjects(argument: Value): Value {
  const generation = argument === None ? -1 : toCSize(argument);
  if (generation === -1) return new PyList(trackedObjects());
  if (generation < 0) throw valueError("generation parameter cannot be negative");
  if (generation < GENERATIONS) refuse("get_objects(generation)");
  throw valueError(`generation parameter must be less than the number of available generations (${GENERATIONS})`);
}

const gcFunctions = (): FunctionTable => ({
  enable: setting("", "Makes isenabled() true.", () => ({ isEnabled: true })),
  disable: setting("", "Makes isenabled() false. Memory is still freed.", () => ({ isEnabled: false })),
  isenabled: { signature: "", doc: "Whether collection was last enabled.", call: () => gcSettings.isEnabled },
  set_debug: setting("flags, /", "Stores the debugging flags.", (flags) => ({ debugFlags: toCSize(flags) })),
  get_debug: { signature: "", doc: "The debugging flags.", call: () => gcSettings.debugFlags },
  set_threshold: setting("threshold0, threshold1=?, threshold2=?, /", "Stores the thresholds.", (...given) => ({
    thresholds: gcSettings.thresholds.map((old, generation) => toCSize(given[generation] ?? old)),
  })),
  get_threshold: { signature: "", doc: "The thresholds.", call: () => new PyTuple(gcSettings.thresholds) },
  collect: {
    signature: "generation=2",
    doc: "Clears the weak references to dropped objects, and finalizes them.",
    call: runCollection,
  },
  get_stats: {
    signature: "",
    doc: "How often collect() was called for each generation.",
    call: () =>
      new PyList(
        collections.map((count) => dictOf(Object.entries({ collections: count, collected: 0, uncollectable: 0 }))),
      ),
  },
  is_finalized: { signature: "obj, /", doc: "Whether the object's __del__ has been called.", call: isFinalized },
  freeze: setting("", "Has no effect, since the JavaScript engine decides what to examine.", () => ({})),
  unfreeze: setting("", "Has no effect, since the JavaScript engine decides what to examine.", () => ({})),
  get_count: { signature: "", doc: "Raises NotImplementedError.", call: () => refuse("get_count()") },
  get_freeze_count: { signature: "", doc: "Raises NotImplementedError.", call: () => refuse("get_freeze_count()") },
  get_objects: {
    signature: "generation=None",
    doc: "The tracked objects that can still be reached.",
    call: listObjects,
  },
  get_referents: {
    signature: "*objs",
    doc: "What the objects hold directly.",
    call: (objects: PyTuple) => new PyList(objects.items.flatMap(referentsOf)),
  },
  get_referrers: {
    signature: "*objs",
    doc: "The tracked objects that directly hold any of the objects.",
    call: (objects: PyTuple) => new PyList(referrersOf(objects.items)),
  },
  is_tracked: { signature: "obj, /", doc: "Whether the object could be part of a cycle.", call: isTracked },
});

export const gcModule: NativeModule = {
  name: "gc",
  doc: "The collector's settings. Memory is freed by the JavaScript engine, whatever they are.",
  get functions(): FunctionTable {
    return gcFunctions();
  },
  values: () => ({
    garbage: new PyList([]),
    callbacks,
    DEBUG_STATS: 1,
    DEBUG_COLLECTABLE: 2,
    DEBUG_UNCOLLECTABLE: 4,
    DEBUG_SAVEALL: 32,
    DEBUG_LEAK: 38,
  }),
};
