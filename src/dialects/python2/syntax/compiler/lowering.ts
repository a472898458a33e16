/** Takes over the constructs that mean something else in 2.7, and leaves the rest to the shared lowering. */
import { GLOBALS, type Label, type Local, names, type Operand, text } from "../../../../compiler/ir.ts";
import { isPlain } from "../../../../compiler/lower/calls.ts";
import type { Compilation, MakeUnit, UnitDescription } from "../../../../compiler/lower/context.ts";
import { reraise } from "../../../../compiler/lower/control.ts";
import { lowerExpression } from "../../../../compiler/lower/expressions.ts";
import { looksLikeRange } from "../../../../compiler/lower/loops.ts";
import { peekVariable } from "../../../../compiler/lower/names.ts";
import { Lowering } from "../../../../compiler/lower/procedure.ts";
import { lowerStatement } from "../../../../compiler/lower/statements.ts";
import type { Scope, Variable } from "../../../../compiler/scopes/scope.ts";
import type { Expression, Name, Span, Statement } from "../../../../syntax/tree.ts";
import { Builder2 } from "./builder.ts";
import type { Context2 } from "./context.ts";
import { lowerClassDef, lowerFunctionDef, lowerLambda, lowerSetOrDictComprehension } from "./definitions.ts";
import { lowerAssert, lowerRaise, lowerTry, lowerWith } from "./exceptions.ts";
import {
  isSimpleSlice,
  lowerDict,
  lowerIteratedRange,
  lowerListComprehension,
  lowerSet,
  lowerSlicePlace,
  lowerUnpackingCall,
} from "./expressions.ts";
import { reachExpression } from "./lines.ts";
import { lowerDelete, lowerExec, lowerImport, lowerImportFrom, lowerPrint, lowerSliceUpdate } from "./statements.ts";
import type { Traits } from "./traits.ts";

export class Lowering2 extends Lowering implements Context2 {
  declare readonly builder: Builder2;
  readonly localsDict: Local;
  /** The iterables that comprehensions hand to their own frames. */
  private readonly onlyIterated = new Set<Expression>();

  constructor(
    compilation: Compilation,
    scope: Scope,
    positionalCount: number,
    makeUnit: MakeUnit,
    private readonly traits: Traits,
  ) {
    super(compilation, scope, positionalCount, makeUnit, new Builder2());
    this.localsDict = this.builder.variable();
  }

  protected override body(description: UnitDescription): void {
    const { builder } = this;
    builder.reach(description.span);
    if (!this.traits.catches) {
      super.body(description);
      return;
    }
    builder.outerException = builder.variable();
    const error = builder.variable();
    const leave = (): void => {
      builder.restoreException();
      reraise(this, error);
    };
    builder.attempt(() => super.body(description), error, leave, true);
  }

  override mayChange({ name }: Variable, { line }: Span): boolean {
    return this.traits.leaks.get(name)?.some((span) => span.line <= line && line <= span.endLine) === true;
  }

  override publishLocals(span: Span): void {
    const { builder, scope, localsDict } = this;
    if (scope.kind !== "function") return;
    // The order in which they are stored can show in that of the dict.
    const own = [...scope.variables.values()];
    const plain = own.filter(({ name, captured }) => !captured || scope.parameters.includes(name));
    const variables = [plain, own.filter((variable) => !plain.includes(variable)), scope.free].flatMap((group) =>
      group.toReversed(),
    );
    const values = builder.compute(
      { kind: "array" },
      variables.map((variable) => peekVariable(this, variable, span)),
      span,
    );
    const operands = [localsDict, names(variables.map(({ name }) => name)), values];
    builder.run({ kind: "support", name: "refreshLocals" }, operands, span, localsDict);
  }

  override expression(node: Expression): Operand {
    reachExpression(this, node);
    return this.builder.keeping(() => this.ownExpression(node) ?? lowerExpression(this, node), node);
  }

  private ownExpression(node: Expression): Operand | undefined {
    if ("generators" in node) this.onlyIterated.add(node.generators[0].iter);
    switch (node.kind) {
      case "Name":
        return this.dynamicName(node);
      case "Subscript":
        return isSimpleSlice(node)
          ? this.builder.support("getSimpleSlice", lowerSlicePlace(this, node), node)
          : undefined;
      case "Call":
        if (this.onlyIterated.has(node) && looksLikeRange(this, node)) return lowerIteratedRange(this, node);
        return isPlain(node) ? undefined : lowerUnpackingCall(this, node);
      case "Lambda":
        return lowerLambda(this, node);
      case "ListComp":
        return lowerListComprehension(this, node);
      case "SetComp":
      case "DictComp":
        return lowerSetOrDictComprehension(this, node);
      case "Set":
        return lowerSet(this, node);
      case "Dict":
        return lowerDict(this, node);
      default:
        return undefined;
    }
  }

  /** A name that `exec` or `import *` may have added to the function. */
  private dynamicName(node: Name): Operand | undefined {
    const { traits, scope } = this;
    if (!scope.hasDynamicNames || scope.kind !== "function") return undefined;
    const found = scope.resolve(node.id);
    if (found.kind !== "global" || traits.declaredGlobal.has(found.name)) return undefined;
    return this.builder.support("loadName", [this.localsDict, GLOBALS, text(found.name)], node);
  }

  override jumpIf(node: Expression, sense: boolean, label: Label): void {
    this.builder.reach(node);
    super.jumpIf(node, sense, label);
  }

  override assign(target: Expression, value: Operand): void {
    const { builder } = this;
    builder.reach(target);
    if (!isSimpleSlice(target)) super.assign(target, value);
    else builder.scoped(() => builder.perform("setSimpleSlice", [...lowerSlicePlace(this, target), value], target));
  }

  protected override statement(node: Statement): void {
    this.builder.reach(node);
    if (node.kind === "For") reachExpression(this, node.iter);
    if (node.kind === "Print") lowerPrint(this, node);
    else if (node.kind === "Exec") lowerExec(this, node);
    else if (node.kind === "Raise") lowerRaise(this, node);
    else if (node.kind === "Assert") lowerAssert(this, node);
    else if (node.kind === "Try") lowerTry(this, node);
    else if (node.kind === "With") lowerWith(this, node);
    else if (node.kind === "FunctionDef") lowerFunctionDef(this, node);
    else if (node.kind === "ClassDef") lowerClassDef(this, node);
    else if (node.kind === "Import") lowerImport(this, node);
    else if (node.kind === "ImportFrom") lowerImportFrom(this, node);
    else if (node.kind === "Delete") for (const target of node.targets) lowerDelete(this, target);
    else if (node.kind === "AugAssign" && isSimpleSlice(node.target)) lowerSliceUpdate(this, node, node.target);
    else lowerStatement(this, node.kind, node);
  }
}
