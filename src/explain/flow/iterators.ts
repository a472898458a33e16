/** What has happened to each iterator and file, of those that give their items only once. */
import type { PyObject } from "../../runtime/object.ts";
import type { Node } from "../../syntax/tree.ts";
import { perishable } from "../../tracing/release.ts";
import { calledName } from "../../tracing/syntax.ts";
import { isIterator, type Maybe } from "../../tracing/values/inspect.ts";
import { isFile } from "./texts.ts";

/** What has happened to an iterator. */
export interface History {
  /** What made it, and what it draws its items from. */
  maker?: Node;
  sources?: readonly PyObject[];
  /** What read it to its end, having got something out of it. */
  drainedBy?: Node;
  /** That reader may have left some items. */
  isUncertain?: boolean;
  /** The last `in`, which took all the items up to its match. */
  searchedBy?: Node;
  /** It is read a piece at a time, so whoever takes "the rest" knows that there may be none. */
  isStepped?: boolean;
}

const histories = perishable(() => new WeakMap<PyObject, History>());

export function historyOf(iterator: PyObject): History {
  const history = histories.held.get(iterator) ?? {};
  histories.held.set(iterator, history);
  return history;
}

export function isOneShot(value: Maybe): value is PyObject {
  return isIterator(value) || isFile(value);
}

/** An iterator and all those behind it. */
function chainOf(iterator: PyObject, depth = 0): PyObject[] {
  const sources = depth > 5 ? [] : (histories.held.get(iterator)?.sources ?? []);
  return [iterator, ...sources.flatMap((source) => chainOf(source, depth + 1))];
}

/** The innermost iterator of a chain that has been read to its end. */
export function spentIn(iterator: PyObject): PyObject | undefined {
  return chainOf(iterator).findLast((each) => histories.held.get(each)?.drainedBy);
}

/** Such a `zip` or `map` ends with its shortest source, and may leave items in the others. */
function hasSeveralSources(maker: Node | undefined): boolean {
  const count = maker?.kind === "Call" ? maker.args.length : 0;
  return (/zip/.test(calledName(maker)) && count > 1) || (/map/.test(calledName(maker)) && count > 2);
}

export function drain(iterator: PyObject, by: Node, isUncertain = false): void {
  const history = historyOf(iterator);
  const { maker, sources = [] } = history;
  // Whoever asks for an iterator by `iter` means to go on where the last reader stopped.
  if (isUncertain && calledName(maker) === "iter") return;
  if (history.drainedBy === undefined) Object.assign(history, { drainedBy: by, isUncertain });

  for (const source of sources) drain(source, by, isUncertain || hasSeveralSources(maker));
}
