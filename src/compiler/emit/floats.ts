/** Unboxed floats: see `passes/unboxed-floats.ts`. */
import { canBe, FLOAT, isOnly, RAW_FLOAT, SMALL_INT } from "../type-set.ts";
import { choose, isSmallInt, type Site, type Typed } from "./guards.ts";
import { member, type Output } from "./output.ts";

/** An operand as a JavaScript number. For anything but a small integer or an exact float, arithmetic gives NaN. */
export function asDouble(output: Output, value: Typed): string {
  const { code, types, literal } = value;
  if (literal?.kind === "float" && literal.value !== 0) return `(${literal.value})`;
  const isRaw = canBe(types, RAW_FLOAT) && (isOnly(types, RAW_FLOAT) || `${code}===null`);
  const boxed = member(code, isOnly(types, SMALL_INT | FLOAT | RAW_FLOAT) ? "value" : "exactValue");
  // Subtracting zero gives V8 feedback on each branch. Without it, it would box the double where they join.
  return `(${choose(
    [
      [isRaw, () => `${output.twin(code)}-0`],
      [isSmallInt(value), () => (isOnly(types, SMALL_INT) ? code : `${code}-0`)],
    ],
    () => boxed,
  )})`;
}

export function storeDouble(output: Output, result: string, value: string): string {
  return `${output.twin(result)}=${value};${result}=null;`;
}

/** Stores any other value in a local that may hold a raw float. Clearing the twin tells V8 that the old one is dead. */
export function storeValue(output: Output, result: string, value: string): string {
  return `${result}=${value},${output.twin(result)}=0`;
}

/** Expressions that give a box to each operand that may lack one. */
export function boxing({ output, operands }: Site): string[] {
  const unboxed = new Set(operands.filter(({ types }) => canBe(types, RAW_FLOAT)).map(({ code }) => code));
  return [...unboxed].map((code) => `${code}===null&&(${code}=new ${output.support("PyFloat")}(${output.twin(code)}))`);
}
