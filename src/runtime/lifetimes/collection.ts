/** A collection: the only time at which weak references die and finalizers run, until the program ends. */
import { DEPTH, functions, registers, thread } from "../frames.ts";
import { interpreter } from "../interpreter.ts";
import type { Watcher } from "./handles.ts";

/** What a finalizer or a callback drops is found by the next round. A longer chain waits for the next collection. */
const MOST_ROUNDS = 8;
/** Watched objects are freed only by a collection, so one starts by itself when they have doubled, and are this many. */
const FEWEST_FOR_COLLECTION = 20_000;

/** Weak references are cleared before finalizers run, so theirs comes first. */
export const watchers: Watcher[] = [];
const state = { isRunning: false, dueAt: FEWEST_FOR_COLLECTION };

function watchedCount(): number {
  return watchers.reduce((count, watcher) => count + watcher.size, 0);
}

function forgetFinishedFrames(): void {
  functions.fill(undefined, registers[DEPTH] + 1);
  thread.published = undefined;
}

function runRound(active: readonly Watcher[], collect: () => void): number {
  forgetFinishedFrames();
  for (const watcher of active) watcher.loosen();
  try {
    collect();
  } finally {
    for (const watcher of active) watcher.tighten();
  }
  return active.reduce((deaths, watcher) => deaths + watcher.mourn(), 0);
}

/** Gives how many watched objects died. `extra` watches for this collection alone. */
export function collectGarbage(extra?: Watcher): number {
  const { host } = interpreter.services;
  if (state.isRunning || host.collectGarbage === undefined) return 0;
  const collect = host.collectGarbage.bind(host);
  let total = 0;
  state.isRunning = true;
  try {
    for (let round = 0, deaths = 1; deaths > 0 && round < MOST_ROUNDS; round++) {
      const active = [...watchers, ...(extra === undefined ? [] : [extra])].filter((watcher) => watcher.size > 0);
      deaths = active.length === 0 ? 0 : runRound(active, collect);
      total += deaths;
    }
  } finally {
    state.isRunning = false;
    state.dueAt = Math.max(FEWEST_FOR_COLLECTION, 2 * watchedCount());
  }
  return total;
}

/** Call before watching one more object. */
export function collectIfDue(): void {
  if (watchedCount() >= state.dueAt) collectGarbage();
}
