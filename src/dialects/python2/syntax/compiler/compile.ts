/** From a tree of 2.7 to a unit. Like the shared compiler, this needs no runtime. */
import { type CompilerOptions, makeUnit } from "../../../../compiler/compile.ts";
import { type Action, type Literal, NONE, type Operand } from "../../../../compiler/ir.ts";
import type { CompilerRules, Context } from "../../../../compiler/lower/context.ts";
import { resultType } from "../../../../compiler/passes/result-types.ts";
import { Reporter, tooDeepError } from "../../../../compiler/scopes/reporter.ts";
import { BIG_INT, canBe, INT, LONG, type TypeSet } from "../../../../compiler/type-set.ts";
import type { CodeUnit } from "../../../../compiler/unit.ts";
import type { Warn } from "../../../../syntax/source-error.ts";
import type { Root } from "../../../../syntax/tree.ts";
import { integerConstant } from "../grammar/literals.ts";
import type { Parsed } from "../parse.ts";
import { Checker, readFutureImports } from "./checks.ts";
import { lowerNamespace } from "./definitions.ts";
import { loopSource } from "./loops.ts";
import { Lowering2 } from "./lowering.ts";
import { findScopes } from "./scopes.ts";
import type { Scopes } from "./traits.ts";

/** A bigint may be a `long`, and arithmetic on a `long` gives another, however small. */
function resultTypeWithLongs(action: Action, operands: readonly TypeSet[], index: number): TypeSet {
  // The product may have outgrown an `int`.
  if (action.kind === "reducedProduct") return INT | LONG;
  if (action.kind !== "binary" && action.kind !== "unary") return resultType(action, operands, index);
  const asInts = operands.map((type) => (canBe(type, LONG) ? (type & ~LONG) | BIG_INT : type));
  const result = resultType(action, asInts, index);
  return canBe(result, INT) && asInts.some((type) => canBe(type, BIG_INT)) ? result | LONG : result;
}

/** A set display is never a constant: its order is that of a set built item by item. */
function folded(result: Literal, operands: readonly Literal[]): Literal | undefined {
  if (result.kind !== "int") return result.kind === "frozenset" ? undefined : result;
  const isLong = (operand: Literal): boolean =>
    operand.kind === "int" && BigInt.asIntN(64, BigInt(operand.value)) !== BigInt(operand.value);
  return integerConstant(BigInt(result.value), operands.some(isLong));
}

function analyse(tree: Root, warn: Warn): Scopes {
  const reporter = new Reporter(undefined, warn);
  const futureImports = readFutureImports(tree);
  try {
    const scopes = findScopes(tree, reporter);
    new Checker(scopes, futureImports, reporter).visit(tree);
    return scopes;
  } catch (thrown) {
    throw thrown instanceof RangeError ? tooDeepError() : thrown;
  }
}

function lowerRoot(context: Context, tree: Root): Operand {
  if (tree.kind === "Expression") return context.expression(tree.body);
  if (tree.kind === "Module") return lowerNamespace(context, tree.body, tree);
  context.statements(tree.body);
  return NONE;
}

type Settings = Pick<CompilerOptions, "optimize" | "watchesLifetimes" | "isObservable" | "isCompact">;

/** Throws a `SourceError` if the tree breaks a rule of the language. */
export function compileTree(
  { tree, futureFlags }: Parsed,
  warn: Warn,
  { optimize = 0, ...settings }: Settings = {},
): CodeUnit {
  const analysis = analyse(tree, warn);
  const rules: CompilerRules = {
    lower(compilation, description, positionalCount, make) {
      const { scope } = description;
      return new Lowering2(compilation, scope, positionalCount, make, analysis.traitsOf(scope)).procedure(description);
    },
    resultType: resultTypeWithLongs,
    folded,
    counters: ["range", "xrange"],
    loopSource,
    localsReaders: ["locals", "vars", "dir", "eval", "execfile", "input"],
  };
  const firstLine = (tree.kind === "Module" ? tree.body.at(0)?.line : undefined) ?? 1;
  const isInteractive = tree.kind === "Interactive";
  return makeUnit(
    {
      analysis,
      futureAnnotations: false,
      futureFlags,
      optimize,
      ...settings,
      isInteractive,
      folded: new Map(),
      rules,
    },
    { scope: analysis.root, span: tree, kind: "module", firstLine, body: (context) => lowerRoot(context, tree) },
  );
}
