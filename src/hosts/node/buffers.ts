/** Memory for large results, of which a program that computes with arrays may make and drop thousands. */

/**
 * glibc hands freed memory back to the system, so that each new buffer faults its pages in again, until it has once
 * freed a block as large as this. The block is never touched, and so takes no memory.
 */
const PRIMING_BYTES = 31 * 2 ** 20;
/** A program that has asked for less than this is not dropping enough for that to matter. */
const UNPRIMED_BYTES = 16 * 2 ** 20;

let bytesGiven = 0;

export function unsetBuffer(bytes: number): ArrayBufferLike {
  if (bytesGiven < UNPRIMED_BYTES && bytesGiven + bytes >= UNPRIMED_BYTES) Buffer.allocUnsafeSlow(PRIMING_BYTES);
  bytesGiven += bytes;
  return Buffer.allocUnsafeSlow(bytes).buffer;
}
