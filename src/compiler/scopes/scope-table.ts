import type { Node, TypeParameter, TypeVar } from "../../syntax/tree.ts";
import type { Analysis, GenericNode, Scope, ScopeNode } from "./scope.ts";
import { ScopeRecord } from "./scope-record.ts";

/** The scopes of a module, by the node that opens each. */
export class ScopeTable implements Analysis {
  readonly root = new ScopeRecord("module", "<module>", undefined);
  readonly futureAnnotations: boolean;
  /** Every scope, each after its parent. */
  readonly all: ScopeRecord[] = [this.root];
  readonly bodies = new Map<Node, ScopeRecord>();
  readonly typeParameters = new Map<Node, ScopeRecord>();
  readonly bounds = new Map<Node, ScopeRecord>();
  readonly defaults = new Map<Node, ScopeRecord>();
  private coroutineNames: ReadonlySet<string> | undefined = undefined;

  constructor(futureAnnotations: boolean) {
    this.futureAnnotations = futureAnnotations;
  }

  hasGeneratorNamed(name: string): boolean {
    return this.all.some((scope) => scope.isGenerator && scope.name === name);
  }

  hasCoroutineNamed(name: string): boolean {
    this.coroutineNames ??= new Set(this.all.filter((scope) => scope.isCoroutine).map((scope) => scope.name));
    return this.coroutineNames.has(name);
  }

  scopeOf(node: ScopeNode): Scope {
    return find(this.bodies, node);
  }

  typeParameterScopeOf(node: GenericNode): Scope {
    return find(this.typeParameters, node);
  }

  boundScopeOf(parameter: TypeVar): Scope {
    return find(this.bounds, parameter);
  }

  defaultScopeOf(parameter: TypeParameter): Scope {
    return find(this.defaults, parameter);
  }
}

function find(scopes: ReadonlyMap<Node, Scope>, node: Node): Scope {
  const scope = scopes.get(node);
  if (!scope) throw new Error(`The ${node.kind} on line ${node.line} has no such scope`);
  return scope;
}
