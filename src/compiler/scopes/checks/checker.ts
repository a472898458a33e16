import type { Node, Span } from "../../../syntax/tree.ts";
import type { Visit } from "../../../syntax/walk.ts";
import type { Reporter } from "../reporter.ts";
import type { Analysis, Scope } from "../scope.ts";

const MAX_BLOCKS = 21;

/** Something that `break`, `continue` or `return` may have to leave. */
export type Block = "loop" | "except*" | "other";

/** The state of the walk that rejects what is well formed but out of place. */
export class Checker {
  readonly analysis: Analysis;
  readonly reporter: Reporter;
  readonly visit: Visit;
  frame: Scope;
  /** The open blocks of the current frame, outermost first. */
  blocks: Block[] = [];

  constructor(
    analysis: Analysis,
    reporter: Reporter,
    check: (checker: Checker, node: Node) => void,
    /** The root, if it may await. */
    private readonly awaitingRoot?: { isCoroutine: boolean },
  ) {
    this.analysis = analysis;
    this.reporter = reporter;
    this.frame = analysis.root;
    this.visit = (node) => check(this, node);
  }

  get isInFunction(): boolean {
    return this.frame.kind !== "module" && this.frame.kind !== "class";
  }

  /** Whether the current frame may await. A module that may becomes a coroutine by asking. */
  admitsAwait(): boolean {
    if (this.frame === this.awaitingRoot) this.awaitingRoot.isCoroutine = true;
    return this.frame.isCoroutine;
  }

  visitAll(nodes: readonly (Node | undefined)[]): void {
    for (const node of nodes) if (node) this.visit(node);
  }

  /** Visits the items of a display or a call, where `*x` is allowed. */
  visitUnpackable(nodes: readonly (Node | undefined)[]): void {
    for (const node of nodes) if (node) this.visit(node.kind === "Starred" ? node.value : node);
  }

  inFrame(scope: Scope, body: () => void): void {
    const { frame, blocks } = this;
    this.frame = scope;
    // CPython spends one block on the handler that turns a stray StopIteration into a RuntimeError.
    this.blocks = scope.isGenerator || scope.isCoroutine ? ["other"] : [];
    body();
    this.frame = frame;
    this.blocks = blocks;
  }

  openBlock(block: Block, span: Span): void {
    if (this.blocks.length >= MAX_BLOCKS) throw this.reporter.error("too many statically nested blocks", span);
    this.blocks.push(block);
  }

  visitBlock(block: Block, span: Span, nodes: readonly Node[]): void {
    this.openBlock(block, span);
    this.visitAll(nodes);
    this.blocks.pop();
  }

  checkBinding(name: string | undefined, span: Span): void {
    if (name === "__debug__") throw this.reporter.error("cannot assign to __debug__", span);
  }
}
