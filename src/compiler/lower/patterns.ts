/** The `match` statement. */
import type { Match, MatchClass, MatchMapping, MatchOr, MatchSequence, Pattern } from "../../syntax/tree.ts";
import { boolean, constant, integer, type Label, type Local, names, type Operand } from "../ir.ts";
import { isAbsent, isSame, operation, supportTest } from "./builder.ts";
import type { Context } from "./context.ts";
import { lowerTuple } from "./displays.ts";
import { storeName } from "./names.ts";

/** Lowers the patterns of one case. Captures wait in temporaries, and are bound only once the whole pattern fits. */
class CaseLowering {
  readonly captures = new Map<string, Local>();

  constructor(private readonly context: Context) {}

  /** Leaves for `fail` unless the subject fits. */
  match(pattern: Pattern, subject: Operand, fail: Label): void {
    const { builder } = this.context;
    if (pattern.kind === "MatchValue") {
      const operands = [subject, this.context.expression(pattern.value)];
      builder.branch(operation({ kind: "compare", operator: "==", asTruth: true }, operands, pattern), false, fail);
    } else if (pattern.kind === "MatchSingleton")
      builder.branch(isSame(subject, constant(pattern.value), pattern), false, fail);
    else if (pattern.kind === "MatchSequence") this.sequence(pattern, subject, fail);
    else if (pattern.kind === "MatchMapping") this.mapping(pattern, subject, fail);
    else if (pattern.kind === "MatchClass") this.instance(pattern, subject, fail);
    else if (pattern.kind === "MatchOr") this.alternatives(pattern, subject, fail);
    else {
      if (pattern.kind === "MatchAs" && pattern.pattern !== undefined) this.match(pattern.pattern, subject, fail);
      if (pattern.name !== undefined) this.capture(pattern.name, subject, pattern);
    }
  }

  private capture(name: string, value: Operand, pattern: Pattern): void {
    const local = this.captures.get(name) ?? this.context.builder.temporary();
    this.captures.set(name, local);
    this.context.builder.move(local, value, pattern);
  }

  private alternatives(pattern: MatchOr, subject: Operand, fail: Label): void {
    const { builder } = this.context;
    builder.block((matched) => {
      for (const alternative of pattern.patterns) {
        builder.block((next) => {
          this.match(alternative, subject, next);
          builder.leave(matched);
        });
      }
      builder.leave(fail);
    });
  }

  private items(patterns: readonly Pattern[], values: Operand, parent: Pattern, fail: Label): void {
    const { builder } = this.context;
    const results = patterns.map(() => builder.temporary());
    const starAt = patterns.findIndex((item) => item.kind === "MatchStar");
    builder.add({
      kind: "compute",
      operation: operation({ kind: "unpack", starAt: starAt < 0 ? undefined : starAt }, [values], parent),
      results,
    });
    for (const [index, item] of patterns.entries()) this.match(item, results[index], fail);
  }

  private sequence(pattern: MatchSequence, subject: Operand, fail: Label): void {
    const { builder } = this.context;
    const { patterns } = pattern;
    const starAt = patterns.findIndex((item) => item.kind === "MatchStar");
    const shape = [subject, integer(patterns.length - (starAt < 0 ? 0 : 1)), boolean(starAt >= 0)];
    builder.branch(supportTest("fitsSequence", shape, pattern), false, fail);
    if (patterns.every(isWildcard)) return;
    if (starAt < 0 || !isWildcard(patterns[starAt])) {
      this.items(patterns, subject, pattern, fail);
      return;
    }
    // What `*_` skips is never read, so the other items are fetched by index.
    for (const [index, item] of patterns.entries()) {
      if (isWildcard(item)) continue;
      const position = integer(index < starAt ? index : index - patterns.length);
      this.match(item, builder.support("sequenceItem", [subject, position], pattern), fail);
    }
  }

  private mapping(pattern: MatchMapping, subject: Operand, fail: Label): void {
    const { builder } = this.context;
    builder.branch(supportTest("fitsMapping", [subject, integer(pattern.keys.length)], pattern), false, fail);
    if (pattern.keys.length === 0 && pattern.rest === undefined) return;
    const keys = lowerTuple(this.context, pattern.keys, pattern);
    const values = builder.find("matchKeys", [subject, keys], pattern);
    builder.branch(isAbsent(values, pattern), true, fail);
    this.items(pattern.patterns, values, pattern, fail);
    if (pattern.rest !== undefined)
      this.capture(pattern.rest, builder.support("dictWithout", [subject, keys], pattern), pattern);
  }

  private instance(pattern: MatchClass, subject: Operand, fail: Label): void {
    const { builder } = this.context;
    const operands = [
      subject,
      this.context.expression(pattern.cls),
      integer(pattern.patterns.length),
      names(pattern.kwdAttrs),
    ];
    const values = builder.find("matchClass", operands, pattern);
    builder.branch(isAbsent(values, pattern), true, fail);
    this.items([...pattern.patterns, ...pattern.kwdPatterns], values, pattern, fail);
  }
}

function isWildcard(pattern: Pattern): boolean {
  if (pattern.kind === "MatchStar") return pattern.name === undefined;
  return pattern.kind === "MatchAs" && pattern.name === undefined;
}

export function lowerMatch(context: Context, node: Match): void {
  const { builder } = context;
  const subject = builder.snapshot(context.expression(node.subject), node.subject);
  builder.block((end) => {
    for (const { pattern, guard, body } of node.cases) {
      builder.block((next) => {
        builder.scoped(() => {
          const lowering = new CaseLowering(context);
          lowering.match(pattern, subject, next);
          for (const [name, value] of lowering.captures) storeName(context, name, value, pattern);
        });
        if (guard !== undefined) context.jumpIf(guard, false, next);
        context.statements(body);
        builder.leave(end);
      });
    }
  });
}
