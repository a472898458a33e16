/** Reading and writing through arrays of indices. */
import { indexError, valueError } from "../../../runtime/exceptions/errors.ts";
import { allocate, type NDArray, newUnsetArray, type Shape, sizeOf } from "../core/array.ts";
import { byDType, INT32, INT64 } from "../core/dtype.ts";
import { shapeText } from "../core/errors.ts";
import {
  axesUpTo,
  broadcastTo,
  canBroadcast,
  findBroadcastShape,
  mayOverlap,
  shapesText,
  transposed,
} from "../core/shapes.ts";
import { joinWords, type Numbers, numbersIn, type Storage } from "../core/storage.ts";
import { generate, moveCode } from "../loops/code.ts";
import { contiguous, copyOf } from "../loops/copy.ts";
import { outOfBounds, type Picker, type Selection } from "./keys.ts";

/** A selection as places in storage: each of `starts` is the first of a block, whose items are `steps` from it. */
interface Places {
  readonly starts: Numbers;
  readonly steps: Numbers;
  /** The pickers' shape, followed by that of a block. */
  readonly shape: Shape;
  /** The axes of `shape` in the order that the program sees. */
  readonly axes: Shape;
}

export function newPlaces(shape: Shape): Numbers {
  return numbersIn(allocate(INT32, sizeOf(shape), shape));
}

function addIndices(starts: Numbers, { indices, axis, sourceAxis }: Picker, view: NDArray, shape: Shape): void {
  const { data, offset } = contiguous(broadcastTo(indices, shape), INT64);
  const words = numbersIn(data);
  const length = view.shape[axis];
  const stride = view.strides[axis];
  for (let i = 0, lane = 2 * offset; i < starts.length; i++, lane += 2) {
    const index = words[lane];
    if (words[lane + 1] !== index >> 31 || index >= length || index < -length)
      throw outOfBounds(joinWords(index, words[lane + 1]), sourceAxis, length);
    starts[i] += (index < 0 ? index + length : index) * stride;
  }
}

function stepsOf(shape: Shape, strides: Shape): Numbers {
  const steps = newPlaces(shape);
  for (let axis = shape.length - 1, filled = 1; axis >= 0; filled *= shape[axis--]) {
    for (let i = filled; i < Math.min(filled * shape[axis], steps.length); i++)
      steps[i] = steps[i - filled] + strides[axis];
  }
  return steps;
}

function placesOf({ view, pickers, insertion }: Selection): Places {
  const arrays = pickers.map(({ indices }) => indices);
  const picked = arrays.length === 0 ? [] : findBroadcastShape(arrays);
  if (picked === undefined) {
    const shapes = shapesText(arrays.filter(({ shape }) => shape.length > 0));
    throw indexError(`shape mismatch: indexing arrays could not be broadcast together with shapes ${shapes}`);
  }
  const starts = newPlaces(picked).fill(view.offset);
  for (const picker of pickers) addIndices(starts, picker, view, picked);
  const others = axesUpTo(view.shape.length).filter((axis) => pickers.every((picker) => picker.axis !== axis));
  const block = others.map((axis) => view.shape[axis]);
  const axes = others.map((_, rank) => picked.length + rank).toSpliced(insertion, 0, ...axesUpTo(picked.length));
  return {
    starts,
    steps: stepsOf(
      block,
      others.map((axis) => view.strides[axis]),
    ),
    shape: [...picked, ...block],
    axes,
  };
}

type Mover = (
  scattered: Storage,
  packed: Storage,
  first: number,
  stride: number,
  starts: Numbers,
  steps: Numbers,
) => void;

function mover(move: string): Mover {
  const single = `for(let i=0;i<starts.length;i++,k=k+s|0){const p=starts[i];${move}}`;
  const blocks = `for(let i=0;i<starts.length;i++)
    for(let j=0,start=starts[i];j<steps.length;j++,k=k+s|0){const p=start+steps[j]|0;${move}}`;
  return generate(`function(a,b,k,s,starts,steps){if(steps.length===1){${single}}else{${blocks}}}`);
}

const gatherer = byDType((dtype) => mover(moveCode(dtype, "b", "k", "a", "p")));
const scatterer = byDType((dtype) => mover(moveCode(dtype, "a", "p", "b", "k")));
const NO_STEPS = new Int32Array(1);

/** The items at some places of an array's storage. */
export function gatherPlaces(
  { dtype, data }: NDArray,
  starts: Numbers,
  shape: Shape,
  steps: Numbers = NO_STEPS,
): NDArray {
  const result = newUnsetArray(dtype, shape);
  gatherer(dtype)(data, result.data, 0, 1, starts, steps);
  return result;
}

export function gather(selection: Selection): NDArray {
  const { starts, steps, shape, axes } = placesOf(selection);
  const result = gatherPlaces(selection.view, starts, shape, steps);
  return selection.insertion === 0 ? result : transposed(result, axes);
}

/** Values for the places, in the order of `Places.shape`. */
function spread(values: NDArray, { shape, axes }: Places): NDArray {
  const seen = axes.map((axis) => shape[axis]);
  if (!canBroadcast(values, seen)) {
    throw valueError(
      `shape mismatch: value array of shape ${shapeText(values.shape)} ` +
        `could not be broadcast to indexing result of shape ${shapeText(seen)}`,
    );
  }
  return transposed(
    broadcastTo(values, seen),
    axes.map((_, axis) => axes.indexOf(axis)),
  );
}

/** The values have the view's dtype. Where a place is named twice, the last value stays. */
export function scatter(selection: Selection, values: NDArray): void {
  const { view } = selection;
  const places = placesOf(selection);
  const all = values.size === 1 ? values : spread(values, places);
  const source = mayOverlap(all, view) ? copyOf(all) : contiguous(all);
  scatterer(view.dtype)(view.data, source.data, source.offset, values.size === 1 ? 0 : 1, places.starts, places.steps);
}

/** Each place that a selection names, and a value for each if there are values. */
export function listPlaces(selection: Selection, values: NDArray | undefined): [Numbers, NDArray | undefined] {
  const places = placesOf(selection);
  const { starts, steps } = places;
  const all = newPlaces(places.shape);
  for (let i = 0; i < all.length; i++) all[i] = starts[Math.floor(i / steps.length)] + steps[i % steps.length];
  return [all, values === undefined ? undefined : copyOf(spread(values, places))];
}
