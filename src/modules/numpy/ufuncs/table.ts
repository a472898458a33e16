/** All the ufuncs, by name. */
import { binaryAnalysis, splittings, unaryAnalysis } from "./analysis.ts";
import { binaryArithmetic, floorDivide, remainder, unaryArithmetic } from "./arithmetic.ts";
import { binaryLogic, unaryLogic } from "./logic.ts";
import { type Operation, type Operations, Ufunc } from "./ufunc.ts";

function withArity(arity: number, operations: Operations): Ufunc[] {
  return Object.entries(operations).map(([name, operation]) => new Ufunc(name, arity, operation));
}

function withOutputs(name: string, arity: number, operations: readonly Operation[]): Ufunc {
  const parts = operations.map((operation) => new Ufunc(name, arity, operation));
  return new Ufunc(name, arity, operations[0], parts);
}

export const UFUNCS: Readonly<Record<string, Ufunc>> = Object.fromEntries(
  [
    ...withArity(1, { ...unaryArithmetic, ...unaryLogic, ...unaryAnalysis }),
    ...withArity(2, { ...binaryArithmetic, ...binaryLogic, ...binaryAnalysis }),
    ...Object.entries(splittings).map(([name, operations]) => withOutputs(name, 1, operations)),
    withOutputs("divmod", 2, [{ ...floorDivide, doc: "The quotient, rounded down, and what is left." }, remainder]),
  ].map((ufunc) => [ufunc.name, ufunc]),
);
