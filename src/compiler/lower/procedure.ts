/** Lowers the body of one unit from the syntax tree to the IR. */
import type { Expression, Statement } from "../../syntax/tree.ts";
import type { Label, Local, Operand, Procedure } from "../ir.ts";
import type { Scope, Variable } from "../scopes/scope.ts";
import type { CodeUnit } from "../unit.ts";
import { assign } from "./assignments.ts";
import { Builder } from "./builder.ts";
import { jumpIf } from "./conditions.ts";
import type { Compilation, Context, Enclosure, UnitDescription } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { openScope } from "./names.ts";
import { lowerStatement } from "./statements.ts";

type MakeUnit = (compilation: Compilation, description: UnitDescription) => CodeUnit;

class Lowering implements Context {
  readonly builder = new Builder();
  readonly enclosures: Enclosure[] = [];
  readonly claims = new Map<Expression, Local>();
  readonly returned: Local;
  private readonly locals = new Map<Variable, Local>();

  constructor(
    readonly compilation: Compilation,
    public scope: Scope,
    readonly positionalCount: number,
    private readonly makeUnit: MakeUnit,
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

  expression(node: Expression): Operand {
    return this.builder.keeping(() => lowerExpression(this, node), node);
  }

  jumpIf(node: Expression, sense: boolean, label: Label): void {
    this.builder.scoped(() => jumpIf(this, node, sense, label));
  }

  statements(body: readonly Statement[]): void {
    for (const node of body) this.builder.scoped(() => lowerStatement(this, node.kind, node));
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
}

export function lowerProcedure(
  compilation: Compilation,
  description: UnitDescription,
  positionalCount: number,
  makeUnit: MakeUnit,
): Procedure {
  const { scope, span } = description;
  const context = new Lowering(compilation, scope, positionalCount, makeUnit);
  const { builder } = context;
  for (const [index, variable] of scope.free.entries())
    builder.run({ kind: "closureCell", index }, [], span, context.localOf(variable));
  openScope(context, scope, span);
  builder.add({ kind: "return", value: description.body(context) });
  return {
    localCount: builder.localCount,
    parameterCount: scope.parameters.length,
    requiredCount: positionalCount - (description.defaultCount ?? 0),
    span,
    body: builder.instructions,
  };
}
