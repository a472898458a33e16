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
  return choose(
    [
      [isRaw, () => output.twin(code)],
      [isSmallInt(value), () => code],
    ],
    () => boxed,
  );
}

export function storeDouble(output: Output, result: string, value: string): string {
  return `${output.twin(result)}=${value};${result}=null;`;
}

/** Expressions that give a box to each operand that may lack one. */
export function boxing({ output, operands }: Site): string[] {
  const unboxed = new Set(operands.filter(({ types }) => canBe(types, RAW_FLOAT)).map(({ code }) => code));
  return [...unboxed].map((code) => `${code}===null&&(${code}=new ${output.support("PyFloat")}(${output.twin(code)}))`);
}
