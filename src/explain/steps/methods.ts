/** The special methods of the user's that Python calls on behalf of an operator, a test or a builtin. */
import type { Value } from "../../runtime/object.ts";
import { COMPARISONS } from "../../runtime/operators/compare.ts";
import { on } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { bindingOf, type NodeOf, parentOf, type Source } from "../../tracing/source.ts";
import { unbound } from "../../tracing/values/routines.ts";
import type { Step } from "../results.ts";
import { methodCall, tried } from "./notes.ts";

/** The steps would only repeat what the call shows. */
const UNREMARKABLE = /^__(init|new|del|repr|str|setattr|getattribute)__$/;

/** The commentary on a comparison tells of the methods of its own operands. */
function isToldAlready(name: string, self: Value, caller: Frame): boolean {
  const { node, action } = caller.site;
  if (node.kind === "Call")
    return unbound(caller.value(node.func)) !== undefined && node.func.kind === "Attribute" && node.func.attr === name;
  if (node.kind !== "Compare" || action !== "compare") return false;
  const isAsked = COMPARISONS.some(
    ({ symbol, method, reflected }) => node.ops.includes(symbol) && (name === method || name === reflected),
  );
  return (
    (isAsked || name === "__cmp__") &&
    [node.left, ...node.comparators].some((operand) => caller.value(operand) === self)
  );
}

type Tell = (caller: Frame, write: () => readonly Step[]) => void;

function watchMethod(method: NodeOf<"FunctionDef">, tell: Tell): void {
  const parameters = [...method.args.posonlyargs, ...method.args.args].flatMap(
    (parameter) => bindingOf(parameter) ?? [],
  );
  on(method, "return", (frame, result) => {
    const { caller } = frame;
    if (caller === undefined) return;
    tell(caller, () => {
      const [self, ...args] = parameters.map((binding) => frame.read(binding));
      return self === undefined || isToldAlready(method.name, self, caller)
        ? []
        : [tried(methodCall(method.name, self, args), result)];
    });
  });
}

export function watchSpecialMethods(source: Source, tell: Tell): void {
  for (const method of source.all("FunctionDef")) {
    const isSpecial = /^__\w+__$/.test(method.name) && !UNREMARKABLE.test(method.name);
    if (isSpecial && parentOf(method)?.kind === "ClassDef") watchMethod(method, tell);
  }
}
