/** The frame of one call of observed code. Unlike a view of the stack it is the call's own, and it holds the variables. */
import { PyFunction } from "../runtime/calls/function.ts";
import { PyDict } from "../runtime/dict.ts";
import { runtimeError } from "../runtime/exceptions/errors.ts";
import type { PyTraceback } from "../runtime/exceptions/exception.ts";
import { DEPTH, functions, registers, sites } from "../runtime/frames.ts";
import type { Value } from "../runtime/object.ts";
import { PyCell } from "../runtime/values.ts";
import { forgetFramesFrom, frameAt, PyFrame } from "../types/frame/frame.ts";
import { clearResumable } from "../types/generator/frames.ts";
import type { Resumable } from "../types/generator/resumable.ts";
import { type LocalsHolder, localsProxy } from "./locals-proxy.ts";

/** The dict that `locals()` fills: a new one each time, or in 2.7 one for the frame. */
export const frameRules = { dictOfVariables: (_frame: ObservedFrame): PyDict => new PyDict() };

/** A copy of a function for one call. It takes the function's place on the stack, so tracebacks lead to the frame. */
export class Activation extends PyFunction {
  override readonly frame: ObservedFrame;

  constructor(
    override readonly original: PyFunction,
    names: readonly string[],
    args: readonly Value[],
  ) {
    super(original.code, original.globals, original.closure, original.module);
    this.overrides = original.overrides;
    this.namespace = original.namespace;
    this.frame = new ObservedFrame(this, names, args);
  }
}

export class ObservedFrame extends PyFrame implements LocalsHolder {
  /** In the order of the names. */
  readonly cells: readonly PyCell[];
  /** The variables of the comprehensions that are running. */
  readonly inlined: [name: string, cell: PyCell][] = [];
  readonly extras = new PyDict();
  resumable: Resumable | undefined = undefined;
  currentLine: number;
  /** Whether the next line counts as new even if it is the current one. */
  isLineOver = true;
  /** The entry that the last exception gained here, so that a tracer hears of it only once. */
  lastRaised: PyTraceback | undefined = undefined;
  /** The builtin being called, if a profiler has been told of it. */
  profiledCall: Value | undefined = undefined;
  private isCleared = false;

  constructor(
    owner: PyFunction,
    private readonly names: readonly string[],
    args: readonly Value[],
  ) {
    super(owner, 0, undefined);
    this.cells = names.map((_, index) => new PyCell(args.at(index)));
    this.currentLine = owner.code.unit.kind === "module" ? 0 : owner.code.unit.firstLine;
  }

  override get isRunning(): boolean {
    return this.depth > 0;
  }

  override get line(): number {
    return this.currentLine;
  }

  /** Puts the frame on the stack. */
  enter(): void {
    this.back = frameAt(registers[DEPTH]);
    this.depth = ++registers[DEPTH];
    functions[this.depth] = this.owner;
    sites[this.depth] = this.lastSite;
  }

  leave(): void {
    const { depth } = this;
    this.lastSite = sites[depth];
    this.depth = 0;
    this.lastRaised = undefined;
    if (this.resumable !== undefined) this.back = undefined;
    functions[depth] = this.owner.original;
    registers[DEPTH] = depth - 1;
    forgetFramesFrom(depth);
  }

  variables(): Map<string, PyCell> {
    const { code, closure, namespace } = this.owner;
    if (this.isCleared || namespace !== undefined) return new Map(this.inlined);
    const { variableNames, cellNames, freeNames } = code.unit;
    const own = [...variableNames, ...cellNames].filter((name) => this.names.includes(name));
    return new Map([
      ...own.map((name) => [name, this.cells[this.names.indexOf(name)]] as const),
      ...freeNames.map((name, index) => [name, closure[index]] as const),
      ...this.inlined,
    ]);
  }

  override locals(): Value {
    return (this.inlined.length === 0 ? this.owner.namespace : undefined) ?? localsProxy(this);
  }

  override snapshot(): Value {
    const { namespace, code } = this.owner;
    if (namespace !== undefined && this.inlined.length === 0) return namespace;
    const mapping = frameRules.dictOfVariables(this);
    if (code.unit.kind === "module" && namespace instanceof PyDict) mapping.copyFrom(namespace);
    for (const [name, { value }] of this.variables()) if (value !== undefined) mapping.set(name, value);
    this.extras.forEach((key, value) => {
      mapping.set(key, value);
    });
    return mapping;
  }

  override clear(): void {
    if (this.isRunning) throw runtimeError("cannot clear an executing frame");
    if (this.resumable !== undefined) clearResumable(this.resumable);
    this.dropVariables();
  }

  /** A closure may share a cell, which must then keep its value. */
  dropVariables(): void {
    const { cellNames } = this.owner.code.unit;
    for (const [index, cell] of this.cells.entries())
      if (!cellNames.includes(this.names[index])) cell.value = undefined;
    this.isCleared = true;
    this.inlined.length = 0;
    this.extras.clear();
    this.tracer = undefined;
  }
}
