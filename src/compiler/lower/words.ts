/**
 * Hashes and random generators mix 64-bit words, as in `x ^ (x << 13) & MASK`. Each step would make a bigint. But if
 * only the low 64 bits of the steps can reach the result, V8 does them all in one register.
 */
import type { BinOp, Expression } from "../../syntax/tree.ts";
import type { Formula, Operand } from "../ir.ts";
import { isAbsent, operation } from "./builder.ts";
import { fold } from "./constants.ts";
import type { Context } from "./context.ts";

const WORD_BITS = 64;
const WORD_MASK = 2n ** 64n - 1n;

class FormulaReader {
  /** The names in the order of their evaluation. */
  readonly names: Expression[] = [];
  operatorCount = 0;

  constructor(private readonly context: Context) {}

  /** `isWhole`: the value has to be a word itself, where otherwise its low 64 bits will do. */
  read(node: Expression, isWhole: boolean): Formula | undefined {
    const value = this.constantOf(node);
    if (value !== undefined) return !isWhole || (value >= 0n && value <= WORD_MASK) ? { value } : undefined;
    if (node.kind === "Name") return { operand: this.names.push(node) - 1, isWhole };
    if (node.kind !== "BinOp") return undefined;
    this.operatorCount++;
    switch (node.op) {
      case "^":
      case "|":
        return this.pair(node, node.op, isWhole, isWhole);
      case "&":
        return this.pair(node, node.op, false, isWhole);
      case "+":
      case "-":
      case "*":
        return isWhole ? undefined : this.pair(node, node.op, false, false);
      case "<<":
      case ">>": {
        const count = this.constantOf(node.right);
        const isShort = count !== undefined && count >= 0n && count < WORD_BITS;
        return isShort && (node.op === ">>" || !isWhole) ? this.pair(node, node.op, node.op === ">>", true) : undefined;
      }
      default:
        return undefined;
    }
  }

  private pair(node: BinOp, operator: string, isLeftWhole: boolean, isRightWhole: boolean): Formula | undefined {
    const left = this.read(node.left, isLeftWhole);
    const right = left && this.read(node.right, isRightWhole);
    return right && { operator, left, right };
  }

  private constantOf(node: Expression): bigint | undefined {
    const literal = fold(this.context.compilation, node);
    return literal?.kind === "int" || literal?.kind === "long" ? BigInt(literal.value) : undefined;
  }
}

/** Lowers an expression with a shortcut for words, if it is of that kind. `inFull` lowers it as usual. */
export function lowerWords(context: Context, node: BinOp, inFull: () => Operand): Operand | undefined {
  const { builder } = context;
  const reader = new FormulaReader(context);
  const formula = reader.read(node, true);
  if (formula === undefined || reader.operatorCount < 2 || reader.names.length === 0) return undefined;
  const result = builder.temporary();
  builder.block((end) => {
    builder.block((general) => {
      // The steps before a name can raise nothing once their operands are known to be integers.
      const operands = reader.names.map((name, index) => {
        const value = context.expression(name);
        if (index === 0) builder.branch(operation({ kind: "areSmallInts" }, [value], name), true, general);
        const word = builder.find(index === 0 ? "leadingWord" : "wordOperand", [value], name);
        builder.branch(isAbsent(word, name), true, general);
        return word;
      });
      const mixed = builder.compute({ kind: "words", formula }, operands, node);
      builder.branch(isAbsent(mixed, node), true, general);
      builder.moveOut(result, builder.support("fromWord", [mixed], node), node);
      builder.leave(end);
    });
    builder.moveOut(result, inFull(), node);
  });
  return result;
}
