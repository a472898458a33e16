/** Adding floats in pairs, in the very order that NumPy does, so that the last digit agrees. */
import { byDType, type DType, FLOAT64, partOf, rounderOf } from "../core/dtype.ts";
import type { Loop } from "../core/recipe.ts";
import { stagedSum } from "../simd/sums.ts";
import { generate } from "./code.ts";

/** Up to this many numbers are added into eight running sums. More are split in two. */
const BLOCK = 128;
const WAYS = 8;

/** The source of a function that adds `n` items, starting from the lane `i` and `s` lanes apart. */
function pairwiseCode(dtype: DType): string {
  const round = partOf(dtype) === FLOAT64 ? "" : "Math.fround";
  const add = (a: string, b: string): string => `${round}(${a}+${b})`;
  // The parts of a complex number share the eight sums and the block.
  const ways = WAYS / dtype.lanes;
  const sums = Array.from({ length: ways }, (_, way) => `r${way}`);
  const tree = (names: readonly string[]): string =>
    names.length === 1 ? names[0] : add(tree(names.slice(0, names.length / 2)), tree(names.slice(names.length / 2)));
  const staged = dtype === FLOAT64 ? "if(s===1){const total=stagedSum(a,i,n);if(total!==undefined)return total}" : "";
  return `function sum(a,i,s,n){
    if(n>${BLOCK / dtype.lanes}){
      ${staged}const half=n>>1&${-ways};
      return ${add("sum(a,i,s,half)", "sum(a,i+half*s|0,s,n-half)")}
    }
    let r=-0;
    if(n>=${ways}){
      ${sums.map((name) => `let ${name}=a[i];i=i+s|0;`).join("")}
      for(n-=${ways};n>=${ways};n-=${ways}){${sums.map((name) => `${name}=${add(name, "a[i]")};i=i+s|0;`).join("")}}
      r=${tree(sums)};
    }
    for(;n>0;n--,i=i+s|0)r=${add("r", "a[i]")};
    return r;
  }`;
}

/** The loop of a reduction by `add`, whose output stays on one item. */
export const summingLoop = byDType((dtype): Loop => {
  const { lanes } = dtype;
  const steps = [0, 1]
    .slice(0, lanes)
    .map((lane) => `o[oi*${lanes}+${lane}]=round(o[oi*${lanes}+${lane}]+sum(b,bi*${lanes}+${lane},bs*${lanes},n));`);
  const helpers = { sum: generate(pairwiseCode(dtype), { stagedSum }), round: rounderOf(dtype) };
  return generate(`function(n,o,oi,os,a,ai,as,b,bi,bs){${steps.join("")}}`, helpers);
});

export function isSummedInPairs(dtype: DType, count: number): boolean {
  return dtype.isInexact && count >= WAYS / dtype.lanes;
}
