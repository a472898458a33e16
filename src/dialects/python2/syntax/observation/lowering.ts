/** Lowers a unit of 2.7 so that a program can watch it run. */

import { FUNCTION, integer } from "../../../../compiler/ir.ts";
import type { CompilerRules } from "../../../../compiler/lower/context.ts";
import { observedProcedure } from "../../../../observation/lowering.ts";
import type { Expression, Span, Statement } from "../../../../syntax/tree.ts";
import { Lowering2 } from "../compiler/lowering.ts";
import { Scopes } from "../compiler/traits.ts";

function isZero(test: Expression): boolean {
  return test.kind === "Constant" && test.value.kind === "int" && Number(test.value.value) === 0;
}

class ObservedLowering2 extends Lowering2 {
  /** The lines of `except:` clauses, which compute nothing, by their bodies. */
  private readonly headings = new Map<readonly Statement[], Span>();

  /** Line numbers only ever rise, so this is the furthest line that has been reached. */
  private mark(span: Span): void {
    this.builder.reach(span);
    this.builder.run({ kind: "trace", name: "passLine" }, [FUNCTION, integer(this.builder.here.line)], span);
  }

  override statements(body: readonly Statement[]): void {
    const heading = this.headings.get(body);
    if (heading !== undefined) this.mark(heading);
    super.statements(body);
  }

  protected override statement(node: Statement): void {
    const isNeverRun = (node.kind === "While" || node.kind === "If") && node.orelse.length === 0 && isZero(node.test);
    if (isNeverRun) return;
    const isIgnored =
      node.kind === "Global" ||
      (node.kind === "Expr" && node.value.kind === "Constant" && node.value.value.kind !== "none");
    if (!isIgnored) this.mark(node);
    if (node.kind === "Try")
      for (const handler of node.handlers) if (!handler.type) this.headings.set(handler.body, handler);
    super.statement(node);
  }
}

export const lowerObserved: CompilerRules["lower"] = (compilation, description, positionalCount, make) => {
  const { analysis } = compilation;
  if (!(analysis instanceof Scopes)) throw new Error("the source was not analysed as 2.7");
  const { scope } = description;
  return observedProcedure(
    description,
    () => new ObservedLowering2(compilation, scope, positionalCount, make, analysis.traitsOf(scope)),
  );
};
