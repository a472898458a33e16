import type { NDArray } from "../core/array.ts";
export function multiplyInTiles(_result: NDArray, _a: NDArray, _b: NDArray): boolean {
  return false;
}
