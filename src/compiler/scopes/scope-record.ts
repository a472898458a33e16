import type { Span } from "../../syntax/tree.ts";
import type { NameTree } from "../unit.ts";
import type { Resolution, Scope, ScopeKind, Variable } from "./scope.ts";

/** The ways in which a scope can mention a name, as bits. */
export const Usage = {
  read: 1,
  assigned: 2,
  parameter: 4,
  imported: 8,
  annotated: 16,
  global: 32,
  nonlocal: 64,
  typeParameter: 128,
  iterationVariable: 256,
  walrus: 512,
} as const;

export const BINDING = Usage.assigned | Usage.parameter | Usage.imported;
export const DECLARATION = Usage.global | Usage.nonlocal;

const IMPLICIT_CELLS: readonly string[] = ["__class__", "__classdict__"];

export interface VariableRecord extends Variable {
  readonly owner: ScopeRecord;
  captured: boolean;
  assignedByWalrus: boolean;
}

/** How private names are mangled. Around the bases of a generic class, only its type parameters are. */
export interface Privacy {
  readonly className: string;
  readonly only?: ReadonlySet<string>;
}

/** A scope while it is being analysed. */
export class ScopeRecord implements Scope {
  readonly kind: ScopeKind;
  readonly name: string;
  readonly parent: ScopeRecord | undefined;
  readonly frame: ScopeRecord;
  readonly inlinedScopes: ScopeRecord[] = [];
  readonly parameters: string[] = [];
  readonly variables = new Map<string, VariableRecord>();
  readonly globalNames = new Set<string>();
  /** One set, shared by all the scopes of a module. */
  readonly boundGlobals: Set<string>;
  free: VariableRecord[] = [];
  staticAttributes: string[] = [];
  qualifiedName: string;
  isGenerator = false;
  isCoroutine = false;
  hasAnnotations = false;
  hasDynamicNames: boolean | undefined = undefined;
  parameterShapes: readonly NameTree[] | undefined = undefined;

  privacy: Privacy | undefined;
  /** The variables that a class offers to the frames inside it. */
  implicitCells = IMPLICIT_CELLS;
  /** What error messages call a comprehension or an annotation scope. */
  description = "";
  /** The class whose names an annotation scope can read. */
  readonly visibleClass: ScopeRecord | undefined;
  /** The `Usage` bits of each name, in order of first mention. */
  readonly usages = new Map<string, number>();
  /** Where each name was first declared `global` or `nonlocal`. */
  readonly declarations = new Map<string, Span>();
  readonly resolutions = new Map<string, Resolution>();

  constructor(kind: ScopeKind, name: string, parent: ScopeRecord | undefined) {
    this.kind = kind;
    this.name = name;
    this.qualifiedName = name;
    this.parent = parent;
    this.frame = kind === "comprehension" && parent ? parent.frame : this;
    this.boundGlobals = parent?.boundGlobals ?? new Set();
    this.privacy = kind === "class" ? { className: name } : parent?.privacy;
    if (kind === "annotation") this.visibleClass = parent?.kind === "class" ? parent : parent?.visibleClass;
  }

  get classCell(): Variable | undefined {
    return this.kind === "class" ? this.variables.get("__class__") : undefined;
  }

  get classDictCell(): Variable | undefined {
    return this.kind === "class" ? this.variables.get("__classdict__") : undefined;
  }

  /** Whether its names live in a mapping, as opposed to variables. */
  get hasNamespace(): boolean {
    return this.kind === "module" || this.kind === "class";
  }

  get isComprehension(): boolean {
    return this.kind === "comprehension" || this.kind === "generator-expression";
  }

  mangle(name: string): string {
    const { privacy } = this;
    if (!privacy || !name.startsWith("__") || name.endsWith("__") || name.includes(".")) return name;
    if (privacy.only && !privacy.only.has(name)) return name;
    const stem = privacy.className.replace(/^_+/, "");
    return stem === "" ? name : `_${stem}${name}`;
  }

  resolve(unmangled: string): Resolution {
    const name = this.mangle(unmangled);
    return this.resolutions.get(name) ?? { kind: this.hasNamespace ? "namespace" : "global", name };
  }

  usageOf(mangled: string): number {
    return this.usages.get(mangled) ?? 0;
  }

  addUsage(mangled: string, usage: number): void {
    this.usages.set(mangled, this.usageOf(mangled) | usage);
  }

  /** Gives the variable of a name, which is made on first request. */
  own(name: string): VariableRecord {
    const variable = this.variables.get(name) ?? { name, owner: this, captured: false, assignedByWalrus: false };
    this.variables.set(name, variable);
    return variable;
  }
}
