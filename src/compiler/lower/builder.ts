import type { SupportName } from "../../execution/support.ts";
import type { Span } from "../../syntax/tree.ts";
import { ABSENT, type Action, type Instruction, type Label, type Local, type Operand, type Operation } from "../ir.ts";
import { ANY, type TypeSet } from "../type-set.ts";

export function operation(action: Action, operands: readonly Operand[], span: Span): Operation {
  return { action, operands, span, types: undefined, isHot: false };
}

/** Appends instructions, and hands out locals and labels. */
export class Builder {
  localCount = 0;
  private current: Instruction[] = [];
  private labelCount = 0;
  private readonly temporaries: Local[] = [];
  private temporariesInUse = 0;

  get instructions(): Instruction[] {
    return this.current;
  }

  add(instruction: Instruction): void {
    this.current.push(instruction);
  }

  variable(): Local {
    return { kind: "local", id: this.localCount++, isTemporary: false };
  }

  /** A local that lasts until the innermost `scoped` ends. Reusing them keeps JavaScript frames small. */
  temporary(): Local {
    this.temporaries[this.temporariesInUse] ??= { kind: "local", id: this.localCount++, isTemporary: true };
    return this.temporaries[this.temporariesInUse++];
  }

  get idleTemporaries(): readonly Local[] {
    return this.temporaries.slice(this.temporariesInUse);
  }

  scoped<Result>(build: () => Result): Result {
    const inUse = this.temporariesInUse;
    const result = build();
    this.temporariesInUse = inUse;
    return result;
  }

  /** Like `scoped`, but keeps the one temporary that holds the result. */
  keeping(build: () => Operand, span: Span): Operand {
    const first = this.temporariesInUse;
    const value = this.scoped(build);
    if (value.kind !== "local" || !value.isTemporary || this.temporaries.indexOf(value, first) < 0) return value;
    const result = this.temporary();
    this.moveOut(result, value, span);
    return result;
  }

  /** Adds an operation for its effect, or for the results that it leaves in the given locals. */
  run(action: Action, operands: readonly Operand[], span: Span, ...results: Local[]): void {
    this.add({ kind: "compute", operation: operation(action, operands, span), results });
  }

  compute(action: Action, operands: readonly Operand[], span: Span): Local {
    const result = this.temporary();
    this.run(action, operands, span, result);
    return result;
  }

  support(name: SupportName, operands: readonly Operand[], span: Span, result: TypeSet = ANY): Local {
    return this.compute({ kind: "support", name, result }, operands, span);
  }

  /** Calls a function of the runtime that may give undefined. */
  find(name: SupportName, operands: readonly Operand[], span: Span): Local {
    return this.compute({ kind: "support", name }, operands, span);
  }

  perform(name: SupportName, operands: readonly Operand[], span: Span): void {
    this.run({ kind: "support", name }, operands, span);
  }

  move(target: Local, value: Operand, span: Span): void {
    if (target !== value) this.run({ kind: "move" }, [value], span, target);
  }

  /** Moves a value that is not needed again, so that the operation which made it can write to the target itself. */
  moveOut(target: Local, value: Operand, span: Span): void {
    const last = this.current.at(-1);
    const isTemporary = value.kind === "local" && value.isTemporary;
    const isFresh = isTemporary && last?.kind === "compute" && last.results.length === 1;
    if (isFresh && last.results[0] === value && last.operation.action.kind !== "checkBound") last.results = [target];
    else if (target !== value) this.run({ kind: "move", isLastUse: isTemporary }, [value], span, target);
  }

  /** The value in a form that later assignments to variables cannot change. */
  snapshot(value: Operand, span: Span): Operand {
    return value.kind === "local" && !value.isTemporary ? this.compute({ kind: "move" }, [value], span) : value;
  }

  collect(build: () => void): Instruction[] {
    const outer = this.current;
    const inner: Instruction[] = [];
    this.current = inner;
    build();
    this.current = outer;
    return inner;
  }

  label(): Label {
    return { id: this.labelCount++ };
  }

  block(build: (end: Label) => void): void {
    const label = this.label();
    this.add({ kind: "block", label, body: this.collect(() => build(label)) });
  }

  /** A block that computes one value, and could do so in a function of its own. */
  region(build: () => Local): Local {
    const outer = this.current;
    const body: Instruction[] = [];
    this.current = body;
    const result = build();
    this.current = outer;
    this.add({ kind: "block", label: this.label(), body, result });
    return result;
  }

  loop(span: Span, build: () => void): void {
    this.add({ kind: "loop", span, body: this.collect(build) });
  }

  leave(label: Label): void {
    this.add({ kind: "leave", label });
  }

  branch(test: Operation, sense: boolean, label: Label): void {
    this.add({ kind: "branch", operation: test, sense, label });
  }

  when(test: Operation, then: () => void, otherwise?: () => void): void {
    this.choose((fail) => this.branch(test, false, fail), then, otherwise);
  }

  unless(test: Operation, then: () => void): void {
    this.choose((fail) => this.branch(test, true, fail), then);
  }

  /** Runs `then` unless `check` leaves for its label. */
  choose(check: (fail: Label) => void, then: () => void, otherwise?: () => void): void {
    this.block((end) => {
      if (otherwise === undefined) {
        check(end);
        then();
        return;
      }
      this.block((fail) => {
        check(fail);
        then();
        this.leave(end);
      });
      otherwise();
    });
  }

  /** Runs `handler` with the exception in `error` if `body` raises. */
  attempt(body: () => void, error: Local, handler: () => void, isIncidental = false): void {
    this.add({
      kind: "try",
      label: this.label(),
      body: this.collect(body),
      error,
      handler: this.collect(handler),
      isIncidental,
    });
  }
}

export function isSame(left: Operand, right: Operand, span: Span): Operation {
  return operation({ kind: "same" }, [left, right], span);
}

export function isAbsent(value: Operand, span: Span): Operation {
  return isSame(value, ABSENT, span);
}

export function supportTest(name: SupportName, operands: readonly Operand[], span: Span): Operation {
  return operation({ kind: "support", name }, operands, span);
}
