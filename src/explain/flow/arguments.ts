/** The expressions that give a parameter its value. */

import type { Value } from "../../runtime/object.ts";
import type { Arg, Expression, Node } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { parentOf } from "../../tracing/source.ts";
import {
  argumentsOf,
  DEFINITIONS,
  type Definition,
  is,
  keywordOf,
  operandsOf,
  receiverOf,
} from "../../tracing/syntax.ts";

export function defaultOf({ args }: Definition, parameter: Arg): Expression | undefined {
  const positional = [...args.posonlyargs, ...args.args];
  const place = positional.indexOf(parameter);
  if (place >= 0) return args.defaults[place - positional.length + args.defaults.length];
  return args.kwDefaults[args.kwonlyargs.indexOf(parameter)];
}

/** The expressions of a call or an operator that may have given a parameter its value, the likeliest first. */
function candidatesFor(parameter: Arg, definition: Definition, call: Node): readonly (Expression | undefined)[] {
  if (is(call, "BinOp", "Compare")) return operandsOf(call);
  if (call.kind !== "Call") return [];
  const positional = [...definition.args.posonlyargs, ...definition.args.args];
  const selfCount = parentOf(definition)?.kind === "ClassDef" ? 1 : 0;
  const byPosition = call.args[positional.indexOf(parameter) - selfCount];
  return [keywordOf(call, parameter.arg), byPosition, ...argumentsOf(call), receiverOf(call)];
}

/** The expression in the caller's frame that gave a parameter of a starting frame its value. */
export function argumentFor(
  parameter: Arg,
  frame: Frame,
  value: Value,
): { node: Expression; frame: Frame } | undefined {
  const { caller, node: definition } = frame;
  const call = caller?.site.node;
  if (caller === undefined || call === undefined || !is(definition, ...DEFINITIONS)) return undefined;
  const candidates = candidatesFor(parameter, definition, call);
  const node = candidates.find((candidate) => candidate !== undefined && caller.value(candidate) === value);
  return node && { node, frame: caller };
}
