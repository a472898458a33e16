import type { ImportFrom, Root, Statement } from "../../syntax/tree.ts";
import type { Reporter } from "./reporter.ts";

// biome-ignore format: a word list reads better in rows
const FEATURES: ReadonlySet<string> = new Set([
  "nested_scopes", "generators", "division", "absolute_import", "with_statement",
  "print_function", "unicode_literals", "barry_as_FLUFL", "generator_stop", "annotations",
]);

export interface Future {
  readonly features: ReadonlySet<string>;
  /** The `from __future__` imports that stand where they may: before everything but the docstring. */
  readonly imports: ReadonlySet<ImportFrom>;
}

export function isFutureImport({ module, level }: ImportFrom): boolean {
  return module === "__future__" && level === 0;
}

export function readFuture(root: Root, reporter: Reporter): Future {
  const features = new Set<string>();
  const imports = new Set<ImportFrom>();
  for (const [index, statement] of root.kind === "Expression" ? [] : root.body.entries()) {
    if (index === 0 && isDocstring(statement)) continue;
    if (statement.kind !== "ImportFrom" || !isFutureImport(statement)) break;
    imports.add(statement);
    for (const alias of statement.names) {
      if (alias.name === "braces") throw reporter.errorAtStart("not a chance", statement);
      if (!FEATURES.has(alias.name))
        throw reporter.errorAtStart(`future feature ${alias.name} is not defined`, statement);
      features.add(alias.name);
    }
  }
  return { features, imports };
}

function isDocstring(statement: Statement): boolean {
  return statement.kind === "Expr" && statement.value.kind === "Constant" && statement.value.value.kind === "str";
}
