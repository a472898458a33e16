/** What defines a ufunc, and how one finds the loop for the dtypes of its operands. */
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { allocate, NO_AXES } from "../core/array.ts";
import {
  BOOL,
  CODE_COUNT,
  type DType,
  type Family,
  FLOAT16,
  FLOAT32,
  INT8,
  INT64,
  OBJECT,
  partOf,
  textDType,
  UINT64,
} from "../core/dtype.ts";
import { numpyError } from "../core/errors.ts";
import { faults, noteNotFinite, UNDERFLOW } from "../core/faults.ts";
import type { ItemFunction } from "../core/items.ts";
import { canCast, promote, resultType, type Typed } from "../core/promotion.ts";
import type { Item, Storage } from "../core/storage.ts";
import { Kernel } from "../loops/kernel.ts";
import type { Recipe } from "../loops/recipe.ts";
import { vectorCode } from "../simd/operations.ts";

/** An operation has a function for each family of dtypes that it accepts. */
export interface Operation extends Partial<Record<Family, ItemFunction>> {
  readonly doc: string;
  /** In place of `wide`: the low and the high word of the result, from the two words of each operand. */
  readonly words?: readonly [ItemFunction, ItemFunction];
  /** In place of `float`, for a function that depends on the precision. */
  readonly ofWidth?: (loop: DType) => ItemFunction;
  /** Whether the second operand is read in its own dtype. */
  readonly keepsSecond?: boolean;
  /** The dtype of the result, where it is not that of the loop. */
  readonly gives?: (loop: DType) => DType;
  /** The dtype of the loop, where it is not simply the first that has a function and holds the common one. */
  readonly loopFor?: (common: DType, operands: readonly Typed[]) => DType | undefined;
  readonly identity?: Value;
  /** Whether a reduction may take the items in any order. One that has an identity always may. */
  readonly isIdempotent?: boolean;
  /** It compares, so integers of any range may meet. */
  readonly compares?: boolean;
  /** It takes only the dtypes that it has a function for, and never casts to find one. */
  readonly isStrict?: boolean;
  /** It causes no floating-point faults. */
  readonly isQuiet?: boolean;
  /** Whether an infinite result is exact, which makes it a division by zero and not an overflow. */
  isPole?(x: Item, y?: Item): boolean;
  readonly mayUnderflow?: boolean;
}

export type Operations = Record<string, Operation>;

/** A kernel, for operands that have been converted to its inputs. */
export class Resolution {
  readonly inputs: readonly DType[];
  readonly output: DType;
  /** Room for an input or an output that is a scalar. */
  readonly cells: readonly Storage[];

  constructor(
    readonly kernel: Kernel,
    readonly loop: DType,
    /** Whether it is for numbers, and every operand that is not weak can be read as it is. */
    readonly isDirect: boolean,
  ) {
    this.inputs = kernel.recipe.inputs;
    this.output = kernel.recipe.output;
    this.cells = [...this.inputs, this.output].map((dtype) => allocate(dtype, 1, NO_AXES));
  }
}

export const KEY_COUNT = 2 * CODE_COUNT;

export class Ufunc extends PyObject {
  /** Resolutions by the keys of the operands: the code of each dtype, plus `CODE_COUNT` if it is weak. */
  readonly known: (Resolution | undefined)[] = [];
  readonly kernels = new Map<string, Kernel>();
  /** What a warning calls the operation on scalars. */
  readonly scalarName: string;

  constructor(
    readonly name: string,
    readonly arity: number,
    readonly operation: Operation,
    /** A ufunc with several outputs is made of one for each. */
    readonly parts: readonly Ufunc[] = [],
  ) {
    super();
    this.scalarName = `scalar ${name}`;
  }
}
export const UfuncType = nativeType("ufunc", Ufunc, {
  module: "numpy",
  isFinal: true,
  doc: "A function that works on arrays item by item.",
});

function accepts(operation: Operation, { family }: DType): boolean {
  return operation[family] !== undefined || (family === "wide" && operation.words !== undefined);
}

function noLoopError({ name, operation }: Ufunc, operands: readonly Typed[]): Value {
  const byClass = operation.compares || operation.isStrict || name === "negative";
  const dtypes = operands.map(({ dtype, isWeak }) => (byClass ? dtype.classText(isWeak) : dtype.description));
  const message = `ufunc '${name}' did not contain a loop with signature matching types`;
  return numpyError("_UFuncNoLoopError", `${message} ${dtypes.length > 1 ? `(${dtypes.join(", ")})` : dtypes} -> None`);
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
  return { check, tiny: 2 ** (output === FLOAT16 ? -14 : partOf(output) === FLOAT32 ? -126 : -1022) };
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
    if (apply === undefined)
      throw typeError(`No loop matching the specified signature and casting was found for ufunc ${ufunc.name}`);
    const checker = checkerFor(operation, output);
    const isUniform = inputs.every((input) => input === loop) && checker.tiny === undefined;
    kernel = new Kernel({
      ...{ inputs, output, apply, second, readsDoubles: loop.kind === "f", ...checker },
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

/** `wanted` is the `dtype` argument, which names the result. */
export function resolve(ufunc: Ufunc, operands: readonly Typed[], wanted?: DType): Resolution {
  const key = operands.reduce((sum, { dtype, isWeak }) => sum * KEY_COUNT + dtype.code + (isWeak ? CODE_COUNT : 0), 0);
  const known = wanted === undefined ? ufunc.known[key] : undefined;
  if (known !== undefined) return known;
  const { operation } = ufunc;
  const isChosen =
    wanted !== undefined &&
    (wanted === OBJECT ||
      operation.gives?.(wanted) === undefined ||
      (operation.gives(wanted) === wanted && wanted !== BOOL));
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
    throw typeError(`No loop matching the specified signature and casting was found for ufunc ${ufunc.name}`);
  }
  const isDirect =
    loop.numbersClass !== undefined && operands.every(({ dtype, isWeak }, i) => isWeak || dtype === inputs[i]);
  const resolution = new Resolution(kernelFor(ufunc, loop, inputs, output), loop, isDirect);
  if (wanted === undefined && operands.every(({ dtype }) => dtype.kind !== "U")) ufunc.known[key] = resolution;
  return resolution;
}
