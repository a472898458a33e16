/**
 * Building the list of a comprehension. Each time a long array grows, V8 takes fresh pages from the system, and first
 * touching those costs more than filling them. So a long list is gathered in pieces, and joined once.
 */
import { checkSize } from "../runtime/limits.ts";
import type { Value } from "../runtime/object.ts";
import type { PyList } from "../runtime/values.ts";

const piecesOf = new WeakMap<PyList, Value[][]>();

/** Sets aside a full piece. */
export function setPieceAside(list: PyList): true {
  const pieces = piecesOf.get(list) ?? [];
  checkSize(pieces.push(list.items) * list.items.length);
  piecesOf.set(list, pieces);
  list.items = [];
  return true;
}

export function joinPieces(list: PyList): void {
  const [first, ...rest] = piecesOf.get(list) ?? [[]];
  piecesOf.delete(list);
  list.items = first.concat(...rest, list.items);
}
