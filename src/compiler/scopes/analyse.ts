import type { Warn } from "../../syntax/source-error.ts";
import type { Root } from "../../syntax/tree.ts";
import { check } from "./checks/check.ts";
import { Checker } from "./checks/checker.ts";
import { collect } from "./collect.ts";
import { Collector } from "./collector.ts";
import { readFuture } from "./future.ts";
import { Reporter, tooDeepError } from "./reporter.ts";
import { resolveScopes } from "./resolve.ts";
import type { Analysis } from "./scope.ts";
import { ScopeTable } from "./scope-table.ts";

export interface AnalyseOptions {
  readonly warn?: Warn;
  /** The text that was parsed. Without it, the offsets of errors differ from CPython's on lines beyond ASCII. */
  readonly source?: string;
  /** Set when the code that calls `exec` or `compile` has imported `annotations` from `__future__`. */
  readonly futureAnnotations?: boolean;
  /** Whether the module's own code may use `await`, which makes it a coroutine. */
  readonly allowsAwait?: boolean;
}

/**
 * Finds the scopes of a tree, and throws a `SourceError` for anything that CPython rejects after parsing. The passes
 * run in CPython's order, so that a source with several mistakes is blamed for the same one.
 */
export function analyse(tree: Root, options: AnalyseOptions = {}): Analysis {
  const reporter = new Reporter(options.source, options.warn);
  const future = readFuture(tree, reporter);
  const table = new ScopeTable(options.futureAnnotations === true || future.features.has("annotations"));
  try {
    new Collector(table, future, reporter, collect).visit(tree);
    resolveScopes(table.all, reporter);
    new Checker(table, reporter, check, options.allowsAwait ? table.root : undefined).visit(tree);
  } catch (thrown) {
    // The host's stack may be too small even for the depth that Python allows.
    throw thrown instanceof RangeError ? tooDeepError() : thrown;
  }
  return table;
}
