/**
 * Finding the generators that a `for` loop alone holds, so that it can close them when it is left early, and the
 * coroutines that a statement makes and drops, so that it can warn of the missing `await`.
 */
import type { Expression, Span } from "../../syntax/tree.ts";
import type { Local, Operand } from "../ir.ts";
import type { Context } from "./context.ts";

const NATIVE_FUNCTIONS = new Set(
  "super range xrange enumerate zip reversed sorted map filter iter list tuple set str".split(" "),
);
const NATIVE_METHODS = new Set("items keys values iteritems iterkeys itervalues get split splitlines".split(" "));

/** False for the builtins and for methods such as `items`, so that the commonest loops pay nothing. */
function mayBeGeneratorFunction({ compilation: { analysis }, scope }: Context, callable: Expression): boolean {
  if (callable.kind === "Attribute") {
    return !NATIVE_METHODS.has(callable.attr) || analysis.hasGeneratorNamed(callable.attr);
  }
  if (callable.kind !== "Name" || !NATIVE_FUNCTIONS.has(callable.id)) return true;
  return "variable" in scope.resolve(callable.id) || analysis.root.boundGlobals.has(callable.id);
}

/** Sets a local aside for each call that may make such a generator, outermost first. Call it before lowering them. */
export function claimGenerators(context: Context, iterable: Expression): Local[] {
  if (iterable.kind === "Call" ? !mayBeGeneratorFunction(context, iterable.func) : iterable.kind !== "GeneratorExp") {
    return [];
  }
  const local = context.builder.temporary();
  context.claims.set(iterable, local);
  return iterable.kind === "GeneratorExp" ? [local, ...claimGenerators(context, iterable.generators[0].iter)] : [local];
}

/** Like `claimGenerators`, for an expression whose value is dropped. The library forgets no `await`. */
export function claimCoroutine(context: Context, dropped: Expression): Local[] {
  const { compilation, scope, builder } = context;
  if (dropped.kind !== "Call" || !compilation.isObservable) return [];
  const { func } = dropped;
  const name = func.kind === "Name" ? func.id : func.kind === "Attribute" ? func.attr : "";
  if (!scope.isCoroutine && !compilation.analysis.hasCoroutineNamed(name)) return [];
  const local = builder.temporary();
  context.claims.set(dropped, local);
  return [local];
}

/** Passes on the result of a call, and keeps it for the statement that has claimed it, if any has. */
export function noteResult(context: Context, call: Expression, callable: Operand, result: Operand): Operand {
  const local = context.claims.get(call);
  if (local !== undefined) {
    context.builder.run({ kind: "support", name: "ownedGenerator" }, [callable, result], call, local);
  }
  return result;
}

export function releaseGenerators({ builder }: Context, owned: readonly Local[], span: Span): void {
  for (const local of owned) builder.perform("releaseGenerator", [local], span);
}
