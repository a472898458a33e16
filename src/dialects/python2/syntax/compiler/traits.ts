import type { Scope } from "../../../../compiler/scopes/scope.ts";
import { ScopeTable } from "../../../../compiler/scopes/scope-table.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import type * as Tree from "../../../../syntax/tree.ts";

/** What lowering needs to know of a scope, beyond its names. */
export interface Traits {
  readonly line: number;
  /** Whether it has an `except` or a `with`, and so may change `sys.exc_info()`. */
  catches: boolean;
  /** Its `exec` and `import *` statements. With any, a function looks among its locals for every name. */
  readonly dynamic: (Tree.Exec | Tree.Alias)[];
  /** The statements in which a list comprehension assigns to each name. */
  readonly leaks: Map<string, Tree.Span[]>;
  readonly declaredGlobal: Set<string>;
  returnsValue: boolean;
}

/** An error about names or features. CPython gives it its place in attributes only, so that `args` is just the message. */
export class ScopeError extends SourceError {}

export function scopeErrorAt(message: string, { line }: Pick<Tree.Span, "line">): ScopeError {
  return new ScopeError("SyntaxError", message, { line });
}

export function errorAt(message: string, { line }: Pick<Tree.Span, "line">): SourceError {
  return new SourceError("SyntaxError", message, { line });
}

export class Scopes extends ScopeTable {
  private readonly traits = new Map<Scope, Traits>();

  traitsOf(scope: Scope, line = 0): Traits {
    let traits = this.traits.get(scope);
    if (traits === undefined) {
      traits = { line, catches: false, dynamic: [], leaks: new Map(), declaredGlobal: new Set(), returnsValue: false };
      this.traits.set(scope, traits);
    }
    return traits;
  }
}
