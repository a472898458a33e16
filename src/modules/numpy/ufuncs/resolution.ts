/** How a ufunc finds the loop for the dtypes of its operands. */

import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import {
  BOOL,
  CODE_COUNT,
  type DType,
  FLOAT16,
  INT8,
  INT64,
  OBJECT,
  precisionOf,
  textDType,
  UINT64,
} from "../core/dtype.ts";
import { numpyError } from "../core/errors.ts";
import { faults, noteNotFinite, UNDERFLOW } from "../core/faults.ts";
import { canCast, promote, resultType, type Typed } from "../core/promotion.ts";
import type { Recipe } from "../core/recipe.ts";
import type { Item } from "../core/storage.ts";
import { Kernel } from "../loops/kernel.ts";
import { vectorCode } from "../simd/operations.ts";
import { KEY_COUNT, type Operation, Resolution, type Ufunc } from "./ufunc.ts";

function accepts(operation: Operation, { family }: DType): boolean {
  return operation[family] !== undefined || (family === "wide" && operation.words !== undefined);
}

function noLoopError({ name, operation }: Ufunc, operands: readonly Typed[]): Value {
  const byClass = operation.compares || operation.isStrict || name === "negative";
  const dtypes = operands.map(({ dtype, isWeak }) => (byClass ? dtype.classText(isWeak) : dtype.description));
  const message = `ufunc '${name}' did not contain a loop with signature matching types`;
  return numpyError("_UFuncNoLoopError", `${message} ${dtypes.length > 1 ? `(${dtypes.join(", ")})` : dtypes} -> None`);
}

export function noMatchingLoop({ name }: Ufunc): Value {
  return typeError(`No loop matching the specified signature and casting was found for ufunc ${name}`);
}

export function unsupportedTypes(name: string): Value {
  const reason = "the inputs could not be safely coerced to any supported types according to the casting rule ''safe''";
  return typeError(`ufunc '${name}' not supported for the input types, and ${reason}`);
}

/** The smallest float that holds every operand, each on its own. */
function floatFor(common: DType, operands: readonly Typed[]): DType {
  const strong = operands.filter(({ dtype, isWeak }) => !isWeak && dtype !== BOOL);
  return (strong.length === 0 ? [{ dtype: common }] : strong).reduce(
    (loop, { dtype }) => promote(loop, dtype),
    FLOAT16,
  );
}

/** The ufuncs whose complaint about text names the dtypes. */
const NAMING_TEXT = /^(add|subtract|multiply|negative|absolute|maximum|minimum|fmax|fmin)$/;

function findLoop(ufunc: Ufunc, operands: readonly Typed[]): DType {
  const { operation, name } = ufunc;
  const hasText = operands.some(({ dtype }) => dtype.kind === "U");
  const common = resultType(hasText ? operands.map(({ dtype }) => ({ dtype })) : operands);
  const special = operation.loopFor?.(common, operands);
  if (special !== undefined) return special;
  const isMixedText = common.kind === "U" && operands.some(({ dtype }) => dtype.kind !== "U");
  if (accepts(operation, common) && !isMixedText) return common;
  if (operation.isStrict || (common.kind === "U" && NAMING_TEXT.test(name)) || (hasText && operation.compares))
    throw noLoopError(ufunc, operands);
  if (common === BOOL && operation.int !== undefined) return INT8;
  if ((common === BOOL || common.isInteger) && operation.float !== undefined) return floatFor(common, operands);
  throw unsupportedTypes(name);
}

function checkerFor(operation: Operation, output: DType): Pick<Recipe, "check" | "tiny"> {
  if (!output.isInexact || operation.isQuiet) return {};
  const check = (result: Item, x: Item, y?: Item): void => {
    if (typeof result !== "number" || !Number.isFinite(result))
      noteNotFinite(result, x, y, operation.isPole?.(x, y) ?? false);
    else if ([x, y ?? 1].every((item) => item !== 0 && Number.isFinite(item))) faults.raised |= UNDERFLOW;
  };
  if (!faults.watchesUnderflow || !operation.mayUnderflow) return { check };
  return { check, tiny: 2 ** precisionOf(output).leastExponent };
}

export function kernelFor(ufunc: Ufunc, loop: DType, inputs: readonly DType[], output: DType): Kernel {
  const { operation, kernels } = ufunc;
  const key = [loop, ...inputs, output].map(({ char }) => char).join("") + faults.watchesUnderflow;
  let kernel = kernels.get(key);
  if (kernel === undefined || kernel.recipe.output !== output) {
    const [apply, second] =
      loop.family === "wide" && operation.words !== undefined
        ? operation.words
        : [(loop.kind === "f" ? operation.ofWidth?.(loop) : undefined) ?? operation[loop.family]];
    if (apply === undefined) throw noMatchingLoop(ufunc);
    const checker = checkerFor(operation, output);
    const isUniform = inputs.every((input) => input === loop) && checker.tiny === undefined;
    kernel = new Kernel({
      inputs,
      output,
      apply,
      second,
      readsDoubles: loop.kind === "f",
      ...checker,
      vector: isUniform ? vectorCode(ufunc.name, loop) : undefined,
      isOrderless: operation.isIdempotent || (operation.identity !== undefined && !loop.isInexact),
    });
    kernels.set(key, kernel);
  }
  return kernel;
}

/** Whether a loop can read an operand without its being cast first. */
function readsAsItIs({ words }: Operation, loop: DType, { dtype, isWeak }: Typed): boolean {
  if (isWeak) return false;
  if (dtype === loop || (dtype.kind === "U" && loop.kind === "U")) return true;
  return (
    (loop.kind === "f" || (loop.isInteger && !(loop.family === "wide" && words !== undefined))) &&
    canCast(dtype, loop, "safe")
  );
}

/** Whether the `dtype` argument, which names the result, names the loop too. */
function namesLoop({ gives }: Operation, wanted: DType): boolean {
  return wanted === OBJECT || gives === undefined || (gives(wanted) === wanted && wanted !== BOOL);
}

/** `wanted` is the `dtype` argument, which names the result. */
export function resolve(ufunc: Ufunc, operands: readonly Typed[], wanted?: DType): Resolution {
  const key = operands.reduce((sum, { dtype, isWeak }) => sum * KEY_COUNT + dtype.code + (isWeak ? CODE_COUNT : 0), 0);
  const known = wanted === undefined ? ufunc.known[key] : undefined;
  if (known !== undefined) return known;
  const { operation } = ufunc;
  const isChosen = wanted !== undefined && namesLoop(operation, wanted);
  let loop = isChosen ? wanted : findLoop(ufunc, operands);
  const isMixedSigns = operation.compares && loop.kind === "f" && operands.every(({ dtype }) => dtype.isInteger);
  if (isMixedSigns && !isChosen) loop = INT64;
  const inputs = operands.map((operand, index) =>
    (index === 1 && operation.keepsSecond) ||
    readsAsItIs(operation, loop, operand) ||
    (isMixedSigns && operand.dtype === UINT64)
      ? operand.dtype
      : loop,
  );
  const joined =
    loop.kind === "U" ? textDType(inputs.reduce((length, { itemSize }) => length + itemSize / 4, 0)) : loop;
  const output = operation.gives?.(loop) ?? joined;
  if (wanted !== undefined && wanted !== output && wanted !== OBJECT && wanted.kind !== "U") {
    throw noMatchingLoop(ufunc);
  }
  const isDirect =
    loop.numbersClass !== undefined && operands.every(({ dtype, isWeak }, i) => isWeak || dtype === inputs[i]);
  const resolution = new Resolution(kernelFor(ufunc, loop, inputs, output), loop, isDirect);
  if (wanted === undefined && operands.every(({ dtype }) => dtype.kind !== "U")) ufunc.known[key] = resolution;
  return resolution;
}
