/** Lowers a unit so that a program can watch it run: its variables live in cells, and it announces each line. */

import { FUNCTION, integer, type Label, type Operand, type Procedure } from "../compiler/ir.ts";
import { fold } from "../compiler/lower/constants.ts";
import type { CompilerRules, UnitDescription } from "../compiler/lower/context.ts";
import { Lowering } from "../compiler/lower/procedure.ts";
import type { Expression, Span, Statement } from "../syntax/tree.ts";
import { instrument } from "./instrument.ts";

/** The statements whose line is passed even though they may compute nothing. */
const MARKED_AT_START = new Set<Statement["kind"]>(["Pass", "Break", "Continue", "Try", "TryStar"]);

class ObservedLowering extends Lowering {
  /** The lines of `except:` and `case` clauses, which may compute nothing either, by their bodies. */
  private readonly headings = new Map<readonly Statement[], Span>();
  private docstring: Statement | undefined = undefined;
  private isAtStart = true;

  private mark(span: Span): void {
    this.builder.run({ kind: "trace", name: "passLine" }, [FUNCTION, integer(span.line)], span);
  }

  override publishLocals(): void {
    // The frame has them all along.
  }

  override expression(node: Expression): Operand {
    if (fold(this.compilation, node) !== undefined) this.mark(node);
    const value = super.expression(node);
    if (node.kind === "ListComp" || node.kind === "SetComp" || node.kind === "DictComp") {
      const count = integer(this.compilation.analysis.scopeOf(node).variables.size);
      this.builder.run({ kind: "trace", name: "hideVariables" }, [FUNCTION, count], node);
    }
    return value;
  }

  override jumpIf(node: Expression, sense: boolean, label: Label): void {
    if (fold(this.compilation, node) !== undefined) this.mark(node);
    super.jumpIf(node, sense, label);
  }

  override statements(body: readonly Statement[]): void {
    const [first] = body;
    const isText = first?.kind === "Expr" && first.value.kind === "Constant" && first.value.value.kind === "str";
    if (this.isAtStart && isText && this.scope.kind === "function") this.docstring = first;
    this.isAtStart = false;
    const heading = this.headings.get(body);
    if (heading !== undefined) this.mark(heading);
    super.statements(body);
  }

  protected override statement(node: Statement): void {
    if (node === this.docstring) return;
    if (MARKED_AT_START.has(node.kind) || (node.kind === "Return" && !node.value)) this.mark(node);
    if (node.kind === "Try") {
      for (const handler of node.handlers) if (!handler.type) this.headings.set(handler.body, handler);
    } else if (node.kind === "Match") {
      for (const { pattern, guard, body } of node.cases) if (!guard) this.headings.set(body, pattern);
    }
    super.statement(node);
  }
}

/** `makeLowering` is called once the variables are in cells. */
export function observedProcedure(description: UnitDescription, makeLowering: () => Lowering): Procedure {
  const { scope } = description;
  const own = [...scope.variables.values()];
  const inlined = scope.inlinedScopes.flatMap((inner) => [...inner.variables.values()]);
  for (const variable of [...own, ...inlined]) Object.assign(variable, { captured: true });
  const lowering = makeLowering();
  const procedure = lowering.procedure(description);
  const body = instrument(procedure.body, {
    own: own.map((variable) => lowering.localOf(variable)),
    inlined: new Map(inlined.map((variable) => [lowering.localOf(variable), variable.name])),
  });
  return { ...procedure, body, observedVariables: own.map((variable) => variable.name) };
}

export const lowerObserved: CompilerRules["lower"] = (compilation, description, positionalCount, makeUnit) =>
  observedProcedure(description, () => new ObservedLowering(compilation, description.scope, positionalCount, makeUnit));
