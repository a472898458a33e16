/** Lowers the body of one unit from the syntax tree to the IR. */

import type { Expression, Span, Statement } from "../../syntax/tree.ts";
import type { Label, Local, Operand, Procedure } from "../ir.ts";
import type { Scope, Variable } from "../scopes/scope.ts";
import { assign } from "./assignments.ts";
import { Builder } from "./builder.ts";
import { jumpIf } from "./conditions.ts";
import type { Compilation, Context, Enclosure, MakeUnit, UnitDescription } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerAftermath } from "./lifetimes.ts";
import { openScope, publishLocals } from "./names.ts";
import { lowerStatement } from "./statements.ts";

export class Lowering implements Context {
  readonly enclosures: Enclosure[] = [];
  readonly claims = new Map<Expression, Local>();
  readonly returned: Local;
  private readonly locals = new Map<Variable, Local>();

  constructor(
    readonly compilation: Compilation,
    public scope: Scope,
    readonly positionalCount: number,
    private readonly makeUnit: MakeUnit,
    readonly builder = new Builder(),
  ) {
    // The parameters come first among the variables, and so get the first locals.
    for (const variable of scope.variables.values()) this.localOf(variable);
    this.returned = this.builder.variable();
  }

  localOf(variable: Variable): Local {
    const local = this.locals.get(variable) ?? this.builder.variable();
    this.locals.set(variable, local);
    return local;
  }

  mayChange(variable: Variable, _span: Span): boolean {
    return variable.assignedByWalrus;
  }

  publishLocals(span: Span): void {
    publishLocals(this, span);
  }

  expression(node: Expression): Operand {
    return this.builder.keeping(() => lowerExpression(this, node), node);
  }

  jumpIf(node: Expression, sense: boolean, label: Label): void {
    this.builder.scoped(() => jumpIf(this, node, sense, label));
  }

  statements(body: readonly Statement[]): void {
    for (const node of body) {
      this.builder.scoped(() => this.statement(node));
      if (this.compilation.watchesLifetimes) lowerAftermath(this, node);
    }
  }

  protected statement(node: Statement): void {
    lowerStatement(this, node.kind, node);
  }

  assign(target: Expression, value: Operand): void {
    this.builder.scoped(() => assign(this, target, value));
  }

  closure(description: UnitDescription, extraCells: readonly Operand[] = []): Operand {
    const cells = [...description.scope.free.map((variable) => this.localOf(variable)), ...extraCells];
    return this.builder.compute(
      { kind: "function", unit: this.makeUnit(this.compilation, description) },
      cells,
      description.span,
    );
  }

  procedure(description: UnitDescription): Procedure {
    const { builder, scope } = this;
    const { span } = description;
    for (const [index, variable] of scope.free.entries())
      builder.run({ kind: "closureCell", index }, [], span, this.localOf(variable));
    openScope(this, scope, span);
    this.body(description);
    return {
      localCount: builder.localCount,
      parameterCount: scope.parameters.length,
      requiredCount: this.positionalCount - (description.defaultCount ?? 0),
      span,
      watchesLifetimes: this.compilation.watchesLifetimes,
      body: builder.instructions,
    };
  }

  protected body(description: UnitDescription): void {
    this.builder.add({ kind: "return", value: this.compilation.trace?.(this, description) ?? description.body(this) });
  }
}
