/** Calling a ufunc, with all that a call may ask for. */
import { isExactFloat } from "../../../runtime/exact.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { intValue, typeOf } from "../../../runtime/values.ts";
import { ComplexType } from "../../../types/complex/complex.ts";
import { toArray } from "../construct.ts";
import { arrayOfItem, checkWriteable, NDArray, newArray, newUnsetArray, type Shape } from "../core/array.ts";
import { BOOL, COMPLEX128, type DType, FLOAT64, INT64, OBJECT } from "../core/dtype.ts";
import { numpyError, shapeText, unsupported } from "../core/errors.ts";
import { faults, reportFaults } from "../core/faults.ts";
import { fitsIn, toItem } from "../core/items.ts";
import { type Casting, canCast, checkCast, promoteWeak, type Typed } from "../core/promotion.ts";
import { arrayOrScalar } from "../core/scalars.ts";
import { broadcastShape, broadcastTo, isSameShape, layoutOf, type Order } from "../core/shapes.ts";
import { assignWhere, selectWhere } from "../indexing/masks.ts";
import { castTo, copyInto, safeFrom } from "../loops/copy.ts";
import { memoryOrder, runKernel } from "../loops/walk.ts";
import { resolve } from "./resolution.ts";
import type { Resolution, Ufunc } from "./ufunc.ts";

/** One of Python's own numbers, which has no dtype until it meets one. */
class WeakNumber implements Typed {
  readonly isWeak = true;
  constructor(
    readonly dtype: DType,
    readonly value: Value,
  ) {}
}

export type Operand = NDArray | WeakNumber;

export function toOperand(value: Value): Operand {
  if (value instanceof NDArray) return value;
  if (isExactFloat(value)) return new WeakNumber(FLOAT64, value);
  const type = typeOf(value);
  if (type === ComplexType) return new WeakNumber(COMPLEX128, value);
  if (typeof value !== "boolean" && !type.isHeap && intValue(value) !== undefined) return new WeakNumber(INT64, value);
  if (type.isHeap && type.lookup("__array_ufunc__") !== undefined) throw unsupported("__array_ufunc__");
  return toArray(value);
}

export function operandAs(operand: Operand, dtype: DType): NDArray {
  return operand instanceof NDArray ? castTo(operand, dtype) : arrayOfItem(dtype, toItem(dtype, operand.value));
}

export interface CallOptions {
  readonly out?: NDArray;
  readonly where?: NDArray;
  readonly dtype?: DType;
  readonly casting?: Casting;
  readonly order?: Order;
  /** What a warning calls the operation. */
  readonly label?: string;
}

/** A comparison is made exactly even with an integer that the other operand's dtype cannot hold. */
function strengthened(operand: Operand, { loop }: Resolution): Operand {
  const integer = operand instanceof WeakNumber && loop.isInteger ? intValue(operand.value) : undefined;
  return integer === undefined || fitsIn(loop, integer) ? operand : toArray(integer);
}

function readOperands(ufunc: Ufunc, values: readonly Value[], dtype: DType | undefined): Operand[] {
  const operands = values.map(toOperand);
  const [first] = operands;
  if (operands.length === 1) return [first instanceof NDArray || dtype !== undefined ? first : toArray(first.value)];
  if (!ufunc.operation.compares) return operands;
  const resolution = resolve(ufunc, operands, dtype);
  return operands.map((operand) => strengthened(operand, resolution));
}

function castingError(name: string, subject: string, from: DType, to: DType, casting: Casting): Value {
  const message =
    `Cannot cast ufunc '${name}' ${subject} from ${from.description} ` +
    `to ${to.description} with casting rule '${casting}'`;
  return numpyError(subject === "output" ? "_UFuncOutputCastingError" : "_UFuncInputCastingError", message);
}

export function checkOutputCast(name: string, from: DType, to: DType, casting: Casting): void {
  if (!canCast(from, to, casting)) throw castingError(name, "output", from, to, casting);
}

function checkInputs(ufunc: Ufunc, operands: readonly Operand[], { loop }: Resolution, casting: Casting): void {
  operands.forEach((operand, index) => {
    const dtype = operand instanceof NDArray ? operand.dtype : promoteWeak(loop, operand.dtype);
    if (loop.kind === "U" || (loop === BOOL && ufunc.operation.loopFor !== undefined) || canCast(dtype, loop, casting))
      return;
    throw castingError(ufunc.name, operands.length > 1 ? `input ${index}` : "input", operand.dtype, loop, casting);
  });
}

function checkOutput(out: NDArray, shape: Shape): void {
  if (isSameShape(out.shape, shape)) return;
  throw valueError(
    `non-broadcastable output operand with shape ${shapeText(out.shape)} ` +
      `doesn't match the broadcast shape ${shapeText(shape)}`,
  );
}

function run({ kernel }: Resolution, result: NDArray, inputs: readonly NDArray[], label: string): NDArray {
  faults.raised = 0;
  runKernel(kernel, [result, ...inputs]);
  if (faults.raised !== 0) reportFaults(label);
  return result;
}

export function applyToArrays(ufunc: Ufunc, values: readonly Value[], options: CallOptions = {}): NDArray {
  const { out, where, dtype, casting = "same_kind", order = "K", label = ufunc.name } = options;
  if (out !== undefined) checkWriteable(out, "output array");
  const operands = readOperands(ufunc, values, dtype);
  const resolution = resolve(ufunc, operands, dtype);
  const { output } = resolution;
  if (dtype !== undefined || options.casting !== undefined) checkInputs(ufunc, operands, resolution, casting);
  if (out !== undefined) checkOutputCast(ufunc.name, output, out.dtype, casting);
  if (where !== undefined) checkCast(where.dtype, BOOL, "safe");
  const inputs = operands.map((operand, index) => operandAs(operand, resolution.inputs[index]));
  const shape = broadcastShape([...inputs, out, where].filter((array) => array !== undefined));
  if (out !== undefined) checkOutput(out, shape);
  const layout = order === "K" ? memoryOrder(shape, inputs) : layoutOf(broadcastTo(inputs[0], shape), order);
  const result =
    out ?? (where === undefined ? newUnsetArray : newArray)(dtype === OBJECT ? OBJECT : output, shape, layout);
  if (where !== undefined) {
    const mask = broadcastTo(where, shape);
    const chosen = inputs.map((input) => selectWhere(broadcastTo(input, shape), mask));
    assignWhere(result, mask, castTo(run(resolution, newArray(output, chosen[0].shape), chosen, label), result.dtype));
  } else if (result.dtype === output) {
    run(resolution, result, out === undefined ? inputs : inputs.map((input) => safeFrom(out, input)), label);
  } else copyInto(result, run(resolution, newArray(output, shape), inputs, label));
  return result;
}

export function applyUfunc(ufunc: Ufunc, values: readonly Value[], options?: CallOptions): Value {
  const result = applyToArrays(ufunc, values, options);
  return options?.out === undefined ? arrayOrScalar(result) : result;
}
