/** What scope analysis tells the compiler. Names are mangled everywhere, except as arguments of `resolve`. */

import type {
  AsyncFunctionDef,
  ClassDef,
  ComprehensionExpression,
  FunctionDef,
  Lambda,
  TypeAlias,
  TypeParameter,
  TypeVar,
} from "../../syntax/tree.ts";
import type { NameTree } from "../unit.ts";

/** A lambda is a "function". An "annotation" scope holds type parameters, or one lazily evaluated type. */
export type ScopeKind = "module" | "function" | "class" | "comprehension" | "generator-expression" | "annotation";

export interface Variable {
  readonly name: string;
  readonly owner: Scope;
  /** Whether another frame uses it, so that it lives in a cell. */
  readonly captured: boolean;
  /** Whether it can change in the middle of an expression. */
  readonly assignedByWalrus: boolean;
}

export type VariableResolution = { readonly kind: "variable"; readonly variable: Variable };
export type GlobalResolution = { readonly kind: "global"; readonly name: string };

export type Resolution =
  /** A variable of this scope or of an outer one. */
  | VariableResolution
  /** The globals, then the builtins. */
  | GlobalResolution
  /** A name of a module or class body: the locals mapping, then the globals, then the builtins. */
  | { readonly kind: "namespace"; readonly name: string }
  /** A class body reads its namespace, then an enclosing function's variable. Writes go to the variable. */
  | { readonly kind: "namespace-then-variable"; readonly variable: Variable }
  /** An annotation scope reads the mapping in `classDict`, the cell of the class around it, before the fallback. */
  | {
      readonly kind: "class-dict-then";
      readonly name: string;
      readonly classDict: Variable;
      readonly fallback: VariableResolution | GlobalResolution;
    };

export interface Scope {
  readonly kind: ScopeKind;
  readonly name: string;
  readonly qualifiedName: string;
  readonly parent: Scope | undefined;
  /** The scope whose frame runs this code: itself, except for a list, set or dict comprehension. */
  readonly frame: Scope;
  /** The list, set and dict comprehensions that are inlined into this frame, at any depth. */
  readonly inlinedScopes: readonly Scope[];
  readonly isGenerator: boolean;
  readonly isCoroutine: boolean;
  /** In the order of `co_varnames`: positional, keyword-only, `*args`, `**kwargs`. */
  readonly parameters: readonly string[];
  /** The variables it owns: the parameters, then the rest in order of first use. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** The variables of outer frames that this frame uses or passes inward, sorted by name. */
  readonly free: readonly Variable[];
  /** The global and namespace names that this frame mentions. */
  readonly globalNames: ReadonlySet<string>;
  /** On the root, the names that any code in the module binds or deletes as globals. A star import adds "*". */
  readonly boundGlobals: ReadonlySet<string>;
  /** Whether a module or class body needs `__annotations__`. */
  readonly hasAnnotations: boolean;
  /** The `__class__` variable of a class, when a function inside it mentions `super` or `__class__`. */
  readonly classCell: Variable | undefined;
  /** The `__classdict__` variable of a class, when an annotation scope is directly inside it. */
  readonly classDictCell: Variable | undefined;
  /** The `__static_attributes__` of a class. */
  readonly staticAttributes: readonly string[];
  /** Whether it has an `exec` or an `import *` of 2.7. */
  readonly hasDynamicNames?: boolean;
  readonly parameterShapes?: readonly NameTree[];
  mangle(name: string): string;
  resolve(name: string): Resolution;
}

export type ScopeNode = FunctionDef | AsyncFunctionDef | Lambda | ClassDef | ComprehensionExpression | TypeAlias;
export type GenericNode = FunctionDef | AsyncFunctionDef | ClassDef | TypeAlias;

export interface Analysis {
  readonly root: Scope;
  readonly futureAnnotations: boolean;
  hasGeneratorNamed(name: string): boolean;
  hasCoroutineNamed(name: string): boolean;
  /** The scope of a body. For a type alias, that of its lazy value. */
  scopeOf(node: ScopeNode): Scope;
  /** The scope that owns the type parameters of a definition that has some. */
  typeParameterScopeOf(node: GenericNode): Scope;
  boundScopeOf(parameter: TypeVar): Scope;
  defaultScopeOf(parameter: TypeParameter): Scope;
}
