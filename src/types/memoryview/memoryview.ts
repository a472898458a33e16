import type { PyFunction } from "../../runtime/calls/function.ts";
import { bufferError, valueError } from "../../runtime/exceptions/errors.ts";
import { DEPTH, functions, registers, sites } from "../../runtime/frames.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import type { Borrower, ExportLock } from "../bytes/export-lock.ts";
import { type Geometry, gather } from "./geometry.ts";

/** Memory that an object has lent. Views that are cut from one another share one loan. */
export class Loan {
  /** How many views have not been released. */
  viewCount = 0;
  private cachedFields: DataView | undefined = undefined;

  constructor(
    readonly owner: Value,
    readonly memory: Uint8Array,
    readonly lock: ExportLock | undefined = undefined,
    readonly onReturn: (() => void) | undefined = undefined,
  ) {}

  get fields(): DataView {
    this.cachedFields ??= fieldsOf(this.memory);
    return this.cachedFields;
  }
}

export function fieldsOf(data: Uint8Array): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}

export class PyMemoryView extends PyObject implements Borrower {
  isReleased = false;
  /** Whether a variable holds it. A view that is first used on the line that made it is taken for a temporary. */
  naming: "named" | "temporary" | "unknown" = "temporary";
  private isPinned = false;
  private readonly depth = registers[DEPTH];
  private readonly maker: PyFunction | undefined = functions[this.depth];
  private readonly site = sites[this.depth];

  constructor(
    readonly loan: Loan,
    public geometry: Geometry,
    readonly isReadOnly: boolean,
  ) {
    super();
    loan.viewCount++;
    loan.lock?.add(this);
  }

  /** Raises unless the memory may still be used. Call it again after running any Python code. */
  checked(): this {
    if (this.isReleased) throw valueError("operation forbidden on released memoryview object");
    if (this.loan.lock?.isRevoked) throw bufferError("the object was resized while this memoryview of it was in use");
    if (this.naming === "unknown") this.naming = this.linesSinceMade() === 0 ? "temporary" : "named";
    return this;
  }

  /** The items side by side, which is a copy only if they are not contiguous. */
  get data(): Uint8Array {
    return gather(this.checked().loan.memory, this.geometry);
  }

  derive(geometry: Geometry = this.geometry, isReadOnly: boolean = this.isReadOnly): PyMemoryView {
    return new PyMemoryView(this.checked().loan, geometry, isReadOnly);
  }

  /** Holds the export lock until the view is released. */
  pin(): void {
    if (!this.isPinned && this.loan.lock !== undefined) this.loan.lock.pins++;
    this.isPinned = true;
  }

  release(): void {
    if (this.isReleased) return;
    this.isReleased = true;
    if (this.isPinned && this.loan.lock !== undefined) this.loan.lock.pins--;
    if (--this.loan.viewCount === 0) this.loan.onReturn?.();
  }

  get isEvidentlyInUse(): boolean {
    if (this.isReleased || this.maker === undefined) return false;
    if (this.maker.code.unit.kind !== "module") return this.naming !== "temporary" && this.linesSinceMade() > 0;
    let isGlobal = false;
    this.maker.globals.forEach((_, value) => {
      isGlobal ||= value === this;
    });
    return isGlobal;
  }

  /** How far the function that made the view has gone on since, or -1 if it has returned. */
  private linesSinceMade(): number {
    const { maker, depth } = this;
    if (maker === undefined || registers[DEPTH] < depth || functions[depth] !== maker) return -1;
    return maker.code.spanAt(sites[depth]).line - maker.code.spanAt(this.site).line;
  }
}
export const MemoryViewType = nativeType("memoryview", PyMemoryView, {
  isFinal: true,
  hasWeakReferences: true,
  collectionKind: "sequence",
  doc: "A window on the bytes of another object, which copies nothing.",
});
