/** Which literal keys of a mapping pattern are equal: `1`, `1.0`, `True` and `1+0j` are one key. */

import { constantRepr, shortestDigits } from "../../../syntax/constant-repr.ts";
import type { ConstantValue, Expression } from "../../../syntax/tree.ts";

export interface LiteralKey {
  /** The same for two keys exactly when they are equal. */
  readonly identity: string;
  readonly repr: string;
}

export function literalKeyOf(key: Expression): LiteralKey | undefined {
  if (key.kind === "Constant") return signedKey(key.value, 1);
  if (key.kind === "UnaryOp" && key.operand.kind === "Constant") return signedKey(key.operand.value, -1);
  if (key.kind !== "BinOp") return undefined;
  return complexKey(numberOf(key.left), key.op === "-" ? 0 - numberOf(key.right) : numberOf(key.right));
}

function numberOf(node: Expression): number {
  if (node.kind === "UnaryOp") return 0 - numberOf(node.operand);
  return node.kind === "Constant" && "value" in node.value ? Number(node.value.value) : 0;
}

function signedKey(constant: ConstantValue, sign: 1 | -1): LiteralKey {
  const repr = (sign < 0 ? "-" : "") + constantRepr(constant);
  switch (constant.kind) {
    case "bool":
    case "int": {
      const identity = String(BigInt(constant.value) * BigInt(sign));
      return { identity, repr: constant.kind === "int" ? identity : repr };
    }
    case "float":
      return { identity: realIdentity(constant.value * sign), repr };
    case "imaginary":
      return complexKey(0 * sign, constant.value * sign);
    default:
      return { identity: repr, repr };
  }
}

function complexKey(real: number, imaginary: number): LiteralKey {
  const identity = realIdentity(real) + (imaginary === 0 ? "" : `,${imaginary}`);
  if (Object.is(real, 0)) return { identity, repr: `${signed(imaginary, "")}j` };
  return { identity, repr: `(${signed(real, "")}${signed(imaginary, "+")}j)` };
}

function realIdentity(value: number): string {
  return String(Number.isInteger(value) ? BigInt(value) : value);
}

function signed(value: number, plus: string): string {
  return (value < 0 || Object.is(value, -0) ? "-" : plus) + shortestDigits(Math.abs(value));
}
