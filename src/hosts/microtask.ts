/** Anywhere but in a microtask, V8 works out a location for every `throw`, which doubles its cost. */
export function inMicrotask(action: () => void): void {
  queueMicrotask(action);
}
