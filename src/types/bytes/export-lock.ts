/**
 * What stops a buffer from being resized under a memoryview.
 *
 * CPython lifts the lock when the last view is freed, and without reference counts that moment cannot be seen. So a
 * resize is refused only for a view that is evidently in use and survives a collection. Otherwise it goes ahead and
 * revokes the views: one that was alive after all raises `BufferError` when it is next used, and never shows stale bytes.
 */
import { bufferError } from "../../runtime/exceptions/errors.ts";
import { collectGarbage } from "../../runtime/lifetimes/collection.ts";
import { Handle } from "../../runtime/lifetimes/handles.ts";
import type { PyObject } from "../../runtime/object.ts";

export interface Borrower extends PyObject {
  readonly isEvidentlyInUse: boolean;
}

/** A loop may make any number of views and drop them, so only the first few and the latest are remembered. */
const REMEMBERED = 16;

export class ExportLock {
  isRevoked = false;
  /** How many borrowers are known to be in use, as inside a `with` block. */
  pins = 0;
  private borrowers: Handle<Borrower>[] = [];

  add(borrower: Borrower): void {
    if (this.borrowers.push(new Handle(borrower)) > 4 * REMEMBERED) this.borrowers.splice(REMEMBERED, 2 * REMEMBERED);
  }

  revoke(refusal: string): void {
    if (this.pins === 0 && this.seemsInUse) this.forgetDeadBorrowers();
    if (this.pins > 0 || this.seemsInUse) throw bufferError(refusal);
    this.isRevoked = true;
  }

  private get seemsInUse(): boolean {
    return this.borrowers.some(({ target }) => target?.isEvidentlyInUse);
  }

  private forgetDeadBorrowers(): void {
    const handles = this.borrowers;
    collectGarbage({
      size: handles.length,
      loosen() {
        for (const handle of handles) handle.loosen();
      },
      tighten() {
        for (const handle of handles) handle.tighten();
      },
      mourn: () => 0,
    });
    this.borrowers = handles.filter(({ target }) => target !== undefined);
  }
}
