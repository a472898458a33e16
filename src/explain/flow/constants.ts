/** Finding the constant in the source that an item came from, where it is unlike its neighbours. */

import type { Value } from "../../runtime/object.ts";
import type { Call, Constant, Node } from "../../syntax/tree.ts";
import { parentOf, sourceOf } from "../../tracing/source.ts";
import { calledName, enclosing, is, isDisplayed, itemsOfDisplay } from "../../tracing/syntax.ts";
import { numberIn, textIn } from "../../tracing/values/inspect.ts";
import type { Suspect } from "./failures.ts";

function spells({ value: constant }: Constant, value: Value): boolean {
  if (constant.kind === "str" || constant.kind === "unicode") return constant.value === textIn(value);
  return (
    (constant.kind === "int" || constant.kind === "float") &&
    typeof value !== "boolean" &&
    constant.value === numberIn(value)
  );
}

function keepsArguments(call: Call): boolean {
  const name = calledName(call);
  return (
    /^([A-Z]|(append|add|insert|put|get|setdefault|heappush)$)/.test(name) ||
    sourceOf(call)
      .all("FunctionDef")
      .some((each) => each.name === name)
  );
}

/** Whether a constant is data that goes somewhere, rather than something to compare with or to print. */
function isData(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.kind === "Call" && !keepsArguments(parent)) return false;
  if (parent?.kind === "Subscript")
    return (
      parentOf(parent)?.kind === "Assign" &&
      parent.slice === node &&
      node.kind === "Constant" &&
      node.value.kind !== "int"
    );
  return (
    is(parent, "List", "Tuple", "Set", "Dict", "Call", "Keyword", "Assign", "Return", "IfExp", "Arguments") &&
    !isDisplayed(node) &&
    !enclosing(node, "Compare")
  );
}

const isNumeral = (node: Node | undefined): boolean => node?.kind === "Constant" && /int|float/.test(node.value.kind);

/** The expressions that play the same part as this one: the other items, or the same field of the other rows. */
function peersOf(node: Node): readonly (Node | undefined)[] {
  const parent = parentOf(node);
  const fieldsOf = (row: Node | undefined): readonly Node[] => (row?.kind === "Call" ? row.args : itemsOfDisplay(row));
  const fields = fieldsOf(parent);
  const isRow = (row: Node): boolean =>
    row.kind === parent?.kind && calledName(row) === calledName(parent) && fieldsOf(row).length === fields.length;
  const isArgument = parent?.kind === "Call";
  const rows = (isArgument ? sourceOf(node).all("Call") : fieldsOf(parent && parentOf(parent))).filter(isRow);
  if (rows.length > 1) return rows.map((row) => fieldsOf(row)[fields.indexOf(node)]);
  return isArgument ? [] : fields;
}

/** The one constant in the source that an item can have come from. */
export function constantFor({ node, value }: Suspect): Constant | undefined {
  const constants = sourceOf(node)
    .all("Constant")
    .filter((each) => spells(each, value) && isData(each));
  // One that stands among its own kind became the odd one out somewhere else.
  const isAmongItsKind = (constant: Constant): boolean => {
    const peers = peersOf(constant);
    return (
      peers.length > 1 && peers.every((peer) => peer?.kind === "Constant" && isNumeral(peer) === isNumeral(constant))
    );
  };
  const candidates = constants.filter((constant) => !isAmongItsKind(constant));
  return candidates.length === 1 || textIn(value) !== undefined ? candidates[0] : undefined;
}

/** The constant for a value, if it stands among constants of which some are numbers and some are not. */
export function strayConstant(suspect: Suspect): Constant | undefined {
  const constant = constantFor(suspect);
  const peers = constant ? peersOf(constant).filter((peer) => peer?.kind === "Constant") : [];
  const unlike = peers.filter((peer) => isNumeral(peer) !== isNumeral(constant));
  return unlike.length * 2 >= peers.length && unlike.length > 0 ? constant : undefined;
}
