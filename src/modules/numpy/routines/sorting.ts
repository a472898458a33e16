/** Sorting and searching. Every sort is stable, and puts NaNs last. */
import { str } from "../../../runtime/conversions.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import type { Value } from "../../../runtime/object.ts";
import { isLess, orderText } from "../../../runtime/operators/compare.ts";
import { None } from "../../../runtime/values.ts";
import type { PyComplex } from "../../../types/complex/complex.ts";
import { toArray } from "../construct.ts";
import { checkWriteable, type NDArray, newArray } from "../core/array.ts";
import { byDType, type DType, type Family, INT64 } from "../core/dtype.ts";
import type { ItemFunction } from "../core/items.ts";
import { promote } from "../core/promotion.ts";
import { toAxis, withAxisLast } from "../core/shapes.ts";
import { type Numbers, numbersIn, type Storage } from "../core/storage.ts";
import { gatherPlaces, newPlaces } from "../indexing/picking.ts";
import { generate, ITEM_HELPERS, loadCode } from "../loops/code.ts";
import { contiguous, copyInto, flattened } from "../loops/copy.ts";
import { rankByDigits } from "../loops/radix.ts";
import { forEachLine } from "../loops/walk.ts";

/** A shorter line is sorted faster by comparing its items. */
const LEAST_BY_DIGITS = 2048;

const floatPrecedes = (x: number, y: number): boolean => x < y || (Number.isNaN(y) && !Number.isNaN(x));
const nanRank = (z: PyComplex): number => (Number.isNaN(z.real) ? 2 : 0) + (Number.isNaN(z.imaginary) ? 1 : 0);

function complexPrecedes(x: PyComplex, y: PyComplex): boolean {
  if (nanRank(x) !== nanRank(y)) return nanRank(x) < nanRank(y);
  return x.real < y.real || (!(x.real > y.real) && x.imaginary < y.imaginary);
}

const PRECEDES: Partial<Record<Family, ItemFunction>> = {
  float: floatPrecedes,
  complex: complexPrecedes,
  text: (x: string, y: string) => orderText(x, y) < 0,
  object: isLess,
};

/** Compiles a function in which `before(x, y)` tells whether one item of a dtype sorts ahead of another. */
function withOrder<Made>(dtype: DType, source: string): Made {
  const before = PRECEDES[dtype.family] ?? generate("(x,y)=>x<y");
  return generate(source, { ...ITEM_HELPERS, before, poll: pollInterrupt });
}

/** A merge sort of places, from the bottom up. It gives whichever of the two arrays holds the result. */
const placeSorter = byDType((dtype) =>
  withOrder<(data: Storage, places: Numbers, spare: Numbers) => Numbers>(
    dtype,
    `function(a,from,to){let h;const n=from.length;
      for(let width=1;width<n;width*=2,[from,to]=[to,from],poll())for(let k=0;k<n;){
        let i=k,j=Math.min(k+width,n);const middle=j,end=Math.min(j+width,n);
        while(i<middle&&j<end){
          const p=from[i],q=from[j];
          if(before(${loadCode(dtype, "a", "q")},${loadCode(dtype, "a", "p")})){to[k++]=q;j++}else{to[k++]=p;i++}
        }
        while(i<middle)to[k++]=from[i++];
        while(j<end)to[k++]=from[j++];
      }
      return from}`,
  ),
);

function sortedPlaces({ dtype, data }: NDArray, first: number, stride: number, count: number): Numbers {
  const places = newPlaces([count]);
  for (let i = 0; i < count; i++) places[i] = first + i * stride;
  return placeSorter(dtype)(data, places, newPlaces([count]));
}

function wideView({ buffer, byteOffset, length }: Numbers, dtype: DType): BigInt64Array | BigUint64Array {
  if (dtype === INT64) return new BigInt64Array(buffer, byteOffset, length / 2);
  return new BigUint64Array(buffer, byteOffset, length / 2);
}

function sortLine(line: NDArray): void {
  const { dtype, size } = line;
  // A typed array's own sort tells -0 from 0, and NumPy's does not promise an order for them.
  if (dtype.numbersClass !== undefined && dtype.kind !== "c") {
    const packed = contiguous(line);
    const numbers = packed.numbers();
    if (dtype.lanes === 1) numbers.sort();
    else wideView(numbers, dtype).sort();
    if (packed !== line) copyInto(line, packed);
  } else copyInto(line, gatherPlaces(line, sortedPlaces(line, line.offset, line.strides[0], size), [size]));
}

export function checkSortOptions(kind: Value, order: Value, stable: Value): void {
  if (kind !== None && !/^[qhms]/i.test(str(kind)))
    throw valueError(`sort kind must be one of 'quick', 'heap', or 'stable' (got '${str(kind)}')`);
  if (kind !== None && stable !== None)
    throw valueError("`kind` and keyword parameters can't be provided at the same time. Use only one of them.");
  if (order !== None) throw valueError("Cannot specify order when the array has no fields.");
}

export function sortInPlace(array: NDArray, given: Value): void {
  const axis = toAxis(given, array.shape.length);
  checkWriteable(array, "sort array");
  forEachLine([withAxisLast(array, axis)], ([first]) =>
    sortLine(array.view([array.shape[axis]], [array.strides[axis]], first)),
  );
}

/** The array and the axis that an `axis` argument means, where None stands for all items in one line. */
export function alongAxis(array: NDArray, axis: Value): [NDArray, number] {
  const lines = axis === None || array.shape.length === 0 ? flattened(array) : array;
  return [lines, axis === None ? 0 : toAxis(axis, lines.shape.length)];
}

export function argsort(source: NDArray, given: Value): NDArray {
  const [array, axis] = alongAxis(source, given);
  const lines = contiguous(withAxisLast(array, axis));
  const result = newArray(INT64, array.shape);
  const words = numbersIn(result.data);
  const length = array.shape[axis];
  const isByDigits = length >= LEAST_BY_DIGITS && "buif".includes(array.dtype.kind);
  forEachLine([lines, withAxisLast(result, axis)], ([first, start]) => {
    const record = (rank: number, index: number): void => {
      words[2 * (start + rank * result.strides[axis])] = index;
    };
    if (isByDigits) rankByDigits(lines.view([length], [1], first), record);
    else for (const [rank, place] of sortedPlaces(lines, first, 1, length).entries()) record(rank, place - first);
  });
  return result;
}

type Finder = (data: Storage, first: number, stride: number, count: number) => number;

const NAN_TESTS: Partial<Record<Family, string>> = {
  float: "x!==x",
  complex: "x.real!==x.real||x.imaginary!==x.imaginary",
};

/** The first NaN wins, as it does in `max` and `min`. */
function extremeFinder(beats: string): (dtype: DType) => Finder {
  return byDType((dtype) => {
    const isUnordered = NAN_TESTS[dtype.family] ?? "false";
    const read = loadCode(dtype, "a", "p");
    return withOrder(
      dtype,
      `function(a,p,s,n){let h,at=0,best=${read};
        for(let i=0;i<n;i++,p=p+s|0){
          const x=${read};
          if(${isUnordered})return i;
          if(i>0&&${beats}){best=x;at=i}
        }
        return at}`,
    );
  });
}

const FINDERS = { argmax: extremeFinder("before(best,x)"), argmin: extremeFinder("before(x,best)") };

export function findExtreme(
  name: keyof typeof FINDERS,
  source: NDArray,
  given: Value,
  keepsDimensions: boolean,
): NDArray {
  const [array, axis] = alongAxis(source, given);
  if (array.shape[axis] === 0) throw valueError(`attempt to get ${name} of an empty sequence`);
  const kept = source.shape.map((length, at) => (given === None || at === axis ? 1 : length));
  const result = newArray(INT64, keepsDimensions ? kept : array.shape.toSpliced(axis, 1));
  const find = FINDERS[name](array.dtype);
  let next = 0;
  forEachLine([withAxisLast(array, axis)], ([first]) =>
    result.write(next++, find(array.data, first, array.strides[axis], array.shape[axis])),
  );
  return result;
}

type Searcher = (
  sorted: Storage,
  first: number,
  length: number,
  keys: Storage,
  start: number,
  count: number,
  words: Storage,
  isRight: boolean,
) => void;

const searcher = byDType((dtype) =>
  withOrder<Searcher>(
    dtype,
    `function(a,first,length,b,start,count,o,isRight){let h;for(let i=0;i<count;i++){
      const key=${loadCode(dtype, "b", "start+i")};let low=0,high=length;
      while(low<high){
        const middle=low+high>>>1,x=${loadCode(dtype, "a", "first+middle")};
        if(isRight?!before(key,x):before(x,key))low=middle+1;else high=middle
      }
      o[2*i]=low}}`,
  ),
);

export function searchSorted(array: NDArray, values: Value, side: Value): NDArray {
  if (array.shape.length !== 1)
    throw valueError(
      array.shape.length > 1 ? "object too deep for desired array" : "object of too small depth for desired array",
    );
  if (side !== "left" && side !== "right")
    throw valueError(`search side must be 'left' or 'right' (got '${str(side)}')`);
  const given = toArray(values);
  const dtype = promote(array.dtype, given.dtype);
  const [sorted, keys] = [contiguous(array, dtype), contiguous(given, dtype)];
  const result = newArray(INT64, keys.shape);
  searcher(dtype)(
    sorted.data,
    sorted.offset,
    sorted.size,
    keys.data,
    keys.offset,
    keys.size,
    result.data,
    side === "right",
  );
  return result;
}
