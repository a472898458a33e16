/**
 * A natural merge sort that merges its runs in powersort order. It asks the same questions as CPython 3.13 in the
 * same order, since a `__lt__` can watch them, and since they decide the result when the order is only partial.
 */
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { type Less, Merger } from "./merge.ts";

const MAX_SHORTEST_RUN = 64;

export interface Run {
  readonly start: number;
  end: number;
  /** How deep the boundary at its start lies in a perfectly balanced tree of merges. */
  readonly depth: number;
}

/** The two choices in which versions of CPython differ. */
export const runPolicy = { findRun, pushRun };

export function mergeSort<Item>(items: Item[], less: Less<Item>): void {
  const { length } = items;
  const shortest = shortestRun(length);
  if (length === shortest) {
    if (length > 1) makeRun(items, 0, shortest, less);
    return;
  }
  const merger = new Merger(items, less);
  const runs: Run[] = [];
  for (let start = 0; start < length; ) {
    const end = makeRun(items, start, shortest, less);
    runPolicy.pushRun(merger, runs, start, end, length);
    start = end;
    pollInterrupt();
  }
  while (runs.length > 1) {
    const last = runs.length - 1;
    mergeAt(merger, runs, last > 1 && sizeOf(runs[last - 2]) < sizeOf(runs[last]) ? last - 2 : last - 1);
  }
}

/** Adds a run to those that wait, and makes the merges that are now due. */
function pushRun<Item>(merger: Merger<Item>, runs: Run[], start: number, end: number, length: number): void {
  const depth = start === 0 ? 0 : boundaryDepth(runs[runs.length - 1].start, start, end, length);
  while (runs.length > 1 && runs[runs.length - 1].depth > depth) mergeAt(merger, runs, runs.length - 2);
  runs.push({ start, end, depth });
}

export function sizeOf(run: Run): number {
  return run.end - run.start;
}

export function mergeAt<Item>(merger: Merger<Item>, runs: Run[], position: number): void {
  const [right] = runs.splice(position + 1, 1);
  merger.merge(runs[position].start, right.start, right.end);
  runs[position].end = right.end;
}

/** A length that cuts the items into a power of two of runs, or a few less. */
function shortestRun(length: number): number {
  let parts = 1;
  while (length >= MAX_SHORTEST_RUN * parts) parts *= 2;
  return Math.ceil(length / parts);
}

/** How often the whole must be halved before a cut falls between the midpoints of two neighbouring runs. */
function boundaryDepth(start: number, middle: number, end: number, length: number): number {
  let left = start + middle;
  let right = middle + end;
  let depth = 1;
  for (; left >= length === right >= length; depth++) {
    left = (left % length) * 2;
    right = (right % length) * 2;
  }
  return depth;
}

/** Finds the run that begins at `start`, lengthens it by insertion if it is short, and gives its end. */
function makeRun<Item>(items: Item[], start: number, shortest: number, less: Less<Item>): number {
  const wanted = Math.min(start + shortest, items.length);
  let end = runPolicy.findRun(items, start, less);
  for (; end < wanted; end++) {
    const item = items[end];
    let low = start;
    for (let high = end; low < high; ) {
      const probe = (low + high) >>> 1;
      if (less(item, items[probe])) high = probe;
      else low = probe + 1;
    }
    for (let i = end; i > low; i--) items[i] = items[i - 1];
    items[low] = item;
  }
  return end;
}

function findRun<Item>(items: Item[], start: number, less: Less<Item>): number {
  const end = endOfAscent(items, start + 1, less);
  if (end === items.length) return end;
  // What never fell and never rose is a row of equal items, which may as well begin a descent.
  if (end - start > 1 && less(items[start], items[end - 1])) return end;
  reverseRange(items, start, end);
  const bottom = endOfDescent(items, end + 1, less);
  reverseRange(items, start, bottom);
  return endOfAscent(items, bottom, less);
}

export function endOfAscent<Item>(items: Item[], from: number, less: Less<Item>): number {
  let end = from;
  while (end < items.length && !less(items[end], items[end - 1])) end++;
  return end;
}

/** Each row of equal items is reversed on the way, so that reversing the whole descent keeps them in order. */
function endOfDescent<Item>(items: Item[], from: number, less: Less<Item>): number {
  let rowStart = from - 1;
  let end = from;
  for (; end < items.length; end++) {
    if (less(items[end], items[end - 1])) {
      reverseRange(items, rowStart, end);
      rowStart = end;
    } else if (less(items[end - 1], items[end])) break;
  }
  reverseRange(items, rowStart, end);
  return end;
}

export function reverseRange<Item>(items: Item[], start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
}
