import type { Instruction, Local } from "../../../../compiler/ir.ts";
import { Builder } from "../../../../compiler/lower/builder.ts";
import type { Span } from "../../../../syntax/tree.ts";

export class Builder2 extends Builder {
  /** Line numbers only ever rise, so an operation is blamed on the furthest line that has been reached before it. */
  here: Span = { line: 0, column: 0, endLine: 0, endColumn: 0 };
  /** In a frame that catches exceptions: once it has, what `sys.exc_info()` must go back to when the frame is left. */
  outerException: Local | undefined = undefined;

  reach({ line }: Pick<Span, "line">): void {
    if (line > this.here.line) this.here = { line, column: 0, endLine: line, endColumn: 0 };
  }

  restoreException(): void {
    const { outerException: outer } = this;
    if (outer !== undefined) this.run({ kind: "support", name: "restoreException" }, [outer], this.here, outer);
  }

  override add(instruction: Instruction): void {
    const { here: span } = this;
    if ("operation" in instruction) {
      if (instruction.operation.action.kind === "yield") this.restoreException();
      super.add({ ...instruction, operation: { ...instruction.operation, span } });
      return;
    }
    if (instruction.kind === "return") this.restoreException();
    super.add(instruction.kind === "raise" && instruction.span !== undefined ? { ...instruction, span } : instruction);
  }
}
