import type { Expression, List, Tuple } from "../../../syntax/tree.ts";
import { forEachChild } from "../../../syntax/walk.ts";
import type { Checker } from "./checker.ts";

/** CPython's instruction for starred unpacking has one byte for the count of targets before the star. */
export const MAX_BEFORE_STAR = 255;

export function checkTarget(checker: Checker, target: Expression): void {
  switch (target.kind) {
    case "Name":
      checker.checkBinding(target.id, target);
      break;
    case "List":
    case "Tuple":
      checkUnpacking(checker, target);
      break;
    case "Starred":
      throw checker.reporter.error("starred assignment target must be in a list or tuple", target);
    default:
      forEachChild(target, checker.visit);
      if (target.kind === "Attribute") checker.checkBinding(target.attr, target);
  }
}

function checkUnpacking(checker: Checker, target: List | Tuple): void {
  const { reporter } = checker;
  const isStarred = ({ kind }: Expression): boolean => kind === "Starred";
  const star = target.elts.findIndex(isStarred);
  if (star > MAX_BEFORE_STAR) throw reporter.error("too many expressions in star-unpacking assignment", target);
  if (star !== target.elts.findLastIndex(isStarred))
    throw reporter.error("multiple starred expressions in assignment", target);
  for (const element of target.elts) checkTarget(checker, element.kind === "Starred" ? element.value : element);
}

export function checkDeleted(checker: Checker, target: Expression): void {
  if (target.kind === "Name" && target.id === "__debug__")
    throw checker.reporter.error("cannot delete __debug__", target);
  if (target.kind !== "List" && target.kind !== "Tuple") forEachChild(target, checker.visit);
  else for (const element of target.elts) checkDeleted(checker, element);
}
