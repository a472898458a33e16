/**
 * What stops a buffer from being resized under a memoryview.
 *
 * CPython lifts the lock when the last view is freed, and without reference counts that moment cannot be seen. So a
 * resize is refused only for a view that is evidently in use. Otherwise it goes ahead and revokes the views: one that
 * was alive after all raises `BufferError` when it is next used, and never shows stale bytes.
 */
import { bufferError } from "../../runtime/exceptions/errors.ts";

export interface Borrower {
  readonly isEvidentlyInUse: boolean;
}

/** A loop may make any number of views and drop them, so only the first few and the latest are remembered. */
const REMEMBERED = 16;

export class ExportLock {
  isRevoked = false;
  /** How many borrowers are known to be in use, as inside a `with` block. */
  pins = 0;
  private readonly borrowers: Borrower[] = [];

  add(borrower: Borrower): void {
    if (this.borrowers.push(borrower) > 4 * REMEMBERED) this.borrowers.splice(REMEMBERED, 2 * REMEMBERED);
  }

  revoke(refusal: string): void {
    if (this.pins > 0 || this.borrowers.some((borrower) => borrower.isEvidentlyInUse)) throw bufferError(refusal);
    this.isRevoked = true;
  }
}
