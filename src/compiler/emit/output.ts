/**
 * Everything that the emitted JavaScript of one unit names. Names and literals from the program are escaped here.
 *
 * Short names keep the code quick to parse. `v0`, `v1`... are locals, `k0`... constants and `c0`... cells of globals.
 * `d` is the frame's depth, `n` its namespace, `g` its generator, `G` the globals, and `x`, `y` and `z` are scratch.
 * `R`, `P` and `F` are the registers, sites and functions of `runtime/frames.ts`. For `K`, see `pinned`.
 */
import type { SupportName } from "../../execution/support.ts";
import type { Span } from "../../syntax/tree.ts";
import { hasSurrogateUnits } from "../../text/code-points.ts";
import type { Label, Literal, Local, Operand } from "../ir.ts";
import { type CodeUnit, canSuspend } from "../unit.ts";

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** `object.prefixName`, for any name at all. */
export function member(object: string, prefix: string, name = ""): string {
  const owner = /^\d/.test(object) ? `(${object})` : object;
  return /^\w*$/.test(name) ? `${owner}.${prefix}${name}` : `${owner}[${quote(prefix + name)}]`;
}

export function localName(local: Local): string {
  return `v${local.id}`;
}

export function labelName(label: Label): string {
  return `L${label.id}`;
}

export function numeral(value: number | bigint): string {
  const digits = typeof value === "bigint" ? `0x${(value < 0n ? -value : value).toString(16)}n` : `${Math.abs(value)}`;
  return value < 0 || Object.is(value, -0) ? `(-${digits})` : digits;
}

/** The `try` that an exception raised here would go to. */
export interface Catcher {
  readonly label: Label;
  readonly error: Local;
  /** Whether operations should be ready to fail without a throw, which slows those that succeed a little. */
  readonly expectsFailure: boolean;
}

export class Output {
  readonly spans: number[] = [];
  readonly children: CodeUnit[] = [];
  /** Whether the operation being emitted gets inline fast paths. */
  isHot = false;
  twins = new Set<string>();
  /** How many points of suspension have been emitted, and the locals that any of them keeps. */
  suspensionCount = 0;
  readonly keptLocals = new Set<string>();
  catcher: Catcher | undefined = undefined;
  hasHandlers = false;
  /** Whether the code being emitted is inside a hot loop. */
  isLooping = false;
  private readonly pins = new Set<string>();
  private readonly sites = new Map<string, number>();
  private readonly used = new Set<SupportName>();
  private readonly hoisted = new Map<string, string>();

  constructor(
    readonly unit: CodeUnit,
    /** The globals that the module assigns. Any other name is most likely a builtin. */
    readonly boundGlobals: ReadonlySet<string>,
    /** A leaf has no frame until it notes a site, and until then `d` is 0. */
    readonly isLeaf: boolean,
  ) {}

  get isGenerator(): boolean {
    return canSuspend(this.unit);
  }

  get hasNamespace(): boolean {
    return this.unit.kind === "module" || this.unit.kind === "class";
  }

  /** The Python function that is running. */
  get owner(): string {
    return this.isGenerator ? "g.owner" : "this";
  }

  /** The declarations that the code emitted so far relies on. */
  get preamble(): string {
    const imports = ["registers:R", "sites:P", "functions:F", ...this.used].join(",");
    const constants = [...this.hoisted].map(([value, name]) => `var ${name}=${value};\n`);
    if (this.pins.size > 0) constants.push(`var pins={__proto__:{${[...this.pins]}}};\n`);
    return `"use strict";\nvar {${imports}}=runtime,G=link.globals;\n${constants.join("")}`;
  }

  support(name: SupportName): string {
    this.used.add(name);
    return name;
  }

  call(name: SupportName, ...args: string[]): string {
    return `${this.support(name)}(${args.join(",")})`;
  }

  /** A name for a value that is worked out once, when the code is linked. */
  hoist(value: string, prefix = "k"): string {
    const name = this.hoisted.get(value) ?? `${prefix}${this.hoisted.size}`;
    this.hoisted.set(value, name);
    return name;
  }

  /**
   * A variable of the preamble, as a constant. When V8 optimises a loop that is already running, it takes no outer
   * variable for one, but it does take a property of a prototype. So loops read these through `K`.
   */
  pinned(name: string): string {
    if (!this.isLooping) return name;
    this.pins.add(name);
    return `K.${name}`;
  }

  /** Where the frame notes its site. */
  get siteNote(): string {
    return `${this.pinned("P")}[d]`;
  }

  /** Emits the statements of another JavaScript function that works in the same frame, and declares its locals. */
  apart(locals: readonly string[], emit: () => string): string {
    const { twins, catcher, isLooping } = this;
    Object.assign(this, { twins: new Set(), catcher: undefined, isLooping: false });
    const statements = this.declaring(locals, emit());
    Object.assign(this, { twins, catcher, isLooping });
    return statements;
  }

  declaring(locals: readonly string[], statements: string): string {
    // A twin starts as a number, so that V8 keeps it in a floating-point register throughout.
    const twins = [...this.twins].map((twin) => `${twin}=0`);
    return `var ${["x", "y", "z", ...(this.pins.size > 0 ? ["K=pins"] : []), ...locals, ...twins]};\n${statements}`;
  }

  /** What the name of a builtin meant at start-up. */
  original(builtin: string): string {
    return this.pinned(this.hoist(`link.original(${quote(builtin)})`));
  }

  /** The variable that holds a local's float while it has no box. */
  twin(local: string): string {
    this.twins.add(`${local}f`);
    return `${local}f`;
  }

  site({ line, column, endLine, endColumn }: Span): number {
    const key = `${line} ${column} ${endLine} ${endColumn}`;
    let site = this.sites.get(key);
    if (site === undefined) {
      site = this.spans.push(line, column, endLine, endColumn) / 4 - 1;
      this.sites.set(key, site);
    }
    return site;
  }

  /** An expression that may raise, or run Python code, preceded by a note of where it is. */
  at(span: Span, expression: string): string {
    return `(${this.note(span)},${expression})`;
  }

  note(span: Span): string {
    const site = `${this.site(span)}`;
    return this.isLeaf ? `d=${this.call("noteLeafSite", "this", "d", site)}` : `${this.siteNote}=${site}`;
  }

  text(value: string): string {
    return hasSurrogateUnits(value) ? this.hoist(this.call("admit", quote(value))) : quote(value);
  }

  operand(operand: Operand): string {
    switch (operand.kind) {
      case "local":
        return localName(operand);
      case "constant":
        return this.literal(operand.literal);
      case "frame":
        if (operand.part === "namespace") return this.hasNamespace ? "n" : "void 0";
        return operand.part === "globals" ? "G" : this.owner;
    }
  }

  /** The items of a long tuple are not shared with equal constants, which would take a variable for each. */
  private literal(literal: Literal, isShared = true): string {
    const share = (value: string): string => (isShared ? this.hoist(value) : value);
    switch (literal.kind) {
      case "absent":
        return "void 0";
      case "none":
        return this.support("None");
      case "ellipsis":
        return this.support("Ellipsis");
      case "bool":
        return `${literal.value}`;
      case "int":
        return numeral(literal.value);
      case "str":
        return this.text(literal.value);
      case "long":
        return share(this.call("longOf", numeral(literal.value)));
      case "unicode":
        return share(this.call("unicodeOf", this.text(literal.value)));
      case "float":
        return share(`new ${this.support("PyFloat")}(${numeral(literal.value)})`);
      case "imaginary":
        return share(`new ${this.support("PyComplex")}(${numeral(literal.real ?? 0)},${numeral(literal.value)})`);
      case "bytes":
        return share(
          this.call("bytesConstant", quote(Array.from(literal.value, (byte) => String.fromCharCode(byte)).join(""))),
        );
      case "names":
        return share(`[${literal.names.map((name) => this.text(name))}]`);
      default: {
        const items = literal.items.map((item) => this.literal(item, isShared && literal.items.length <= 100));
        return share(this.call(literal.kind === "tuple" ? "tupleOf" : "frozenSetConstant", `[${items}]`));
      }
    }
  }
}
