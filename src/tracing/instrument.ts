/**
 * Lowering with tracing on. The dialect's own lowering does all the work, and this wraps its recursive steps, so a
 * traced program runs the same operations in the same order.
 */
import { boolean, FUNCTION, type Label, NONE, type Operand } from "../compiler/ir.ts";
import { operation } from "../compiler/lower/builder.ts";
import { fold } from "../compiler/lower/constants.ts";
import type { Context, UnitDescription } from "../compiler/lower/context.ts";
import { reraise } from "../compiler/lower/control.ts";
import type { Expression, Node, Statement } from "../syntax/tree.ts";
import { isHeard } from "./events.ts";
import { MAX_CONSTANT_ITEMS, OperationTracing } from "./operations.ts";
import { Probes } from "./probes.ts";
import { nodeAt } from "./source.ts";

function foldedParts(node: Expression): readonly Expression[] {
  if (node.kind === "BinOp") return [node.left, node.right];
  if (node.kind === "UnaryOp") return [node.operand];
  return node.kind === "Tuple" && node.elts.length <= MAX_CONSTANT_ITEMS ? node.elts : [];
}

/** As a condition, such a node is lowered to jumps and never has a value of its own. */
function becomesJumps(node: Expression): boolean {
  if (node.kind === "UnaryOp") return node.op === "not";
  return node.kind === "BoolOp" || node.kind === "IfExp" || (node.kind === "Compare" && node.ops.length > 1);
}

type Steps = Pick<Context, "expression" | "jumpIf" | "statements" | "assign">;

class TracedLowering {
  private readonly plain: Steps;
  private readonly probes: Probes;
  private readonly operations: OperationTracing;

  constructor(
    private readonly context: Context,
    private readonly node: Node,
  ) {
    this.probes = new Probes(context.builder, node);
    this.operations = new OperationTracing(context, this.probes);
    this.plain = {
      expression: context.expression.bind(context),
      jumpIf: context.jumpIf.bind(context),
      statements: context.statements.bind(context),
      assign: context.assign.bind(context),
    };
    context.expression = (expression) => this.expression(expression);
    context.jumpIf = (test, sense, label) => this.jumpIf(test, sense, label);
    context.statements = (body) => this.statements(body);
    context.assign = (target, value) => this.operations.within(target, () => this.plain.assign(target, value));
  }

  body(description: UnitDescription): void {
    const { context, probes, node } = this;
    const { builder, scope } = context;
    probes.enter(FUNCTION);
    for (const variable of [...scope.variables.values(), ...scope.free]) {
      const local = context.localOf(variable);
      if (variable.captured || scope.parameters.includes(variable.name)) probes.keepVariable(variable, local);
    }
    const error = builder.variable();
    const run = (): void => {
      probes.event(node, "enter");
      const value = description.body(context);
      if (node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef") probes.event(node, "fall");
      builder.add({ kind: "return", value });
    };
    const abandon = (): void => {
      probes.call("traceLeave");
      reraise(context, error);
    };
    builder.attempt(run, error, abandon, true);
  }

  private expression(node: Expression): Operand {
    const { context, probes } = this;
    probes.event(node, "start");
    if (fold(context.compilation, node) !== undefined) for (const part of foldedParts(node)) context.expression(part);
    const value = this.operations.within(node, () => this.plain.expression(node));
    probes.give(node, "value", value);
    return value;
  }

  private jumpIf(node: Expression, sense: boolean, label: Label): void {
    const { builder } = this.context;
    if (!becomesJumps(node) && !isHeard(node, "truth")) {
      this.test(node, sense, label);
      return;
    }
    const decide = (truth: boolean, next: Label): void => {
      if (becomesJumps(node)) this.probes.give(node, "value", boolean(truth));
      this.probes.event(node, "truth", boolean(truth));
      builder.leave(next);
    };
    builder.block((end) => {
      builder.block((taken) => {
        this.test(node, sense, taken);
        decide(!sense, end);
      });
      decide(sense, label);
    });
  }

  private test(node: Expression, sense: boolean, label: Label): void {
    const { context } = this;
    const { builder } = context;
    if (becomesJumps(node)) {
      this.probes.event(node, "start");
      this.operations.within(node, () => this.plain.jumpIf(node, sense, label));
    } else {
      builder.scoped(() =>
        builder.branch(operation({ kind: "truth" }, [context.expression(node)], node), sense, label),
      );
    }
  }

  private statements(body: readonly Statement[]): void {
    for (const node of body) {
      this.probes.event(node, "start");
      this.operations.within(node, () => this.plain.statements([node]));
      this.probes.event(node, "finish");
    }
  }
}

/** A `Compilation.trace`. The scopes that hold only annotations and type parameters are left as they are. */
export function lowerTraced(context: Context, description: UnitDescription): Operand {
  const node = nodeAt(description.span);
  if (node === undefined || description.scope.kind === "annotation") return description.body(context);
  new TracedLowering(context, node).body(description);
  return NONE;
}
