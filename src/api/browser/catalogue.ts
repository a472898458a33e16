import type { DialectName } from "../../program/invocation.ts";

/** Where the engine's files are. The build gathers them in packs: see `scripts/build-packs.js`. */
export interface Catalogue {
  /** The pack with all that a dialect needs to start. */
  readonly starts: Readonly<Record<DialectName, string>>;
  /** The other packs, in order, each with the least name that it could hold. */
  readonly packs: readonly (readonly [from: string, url: string])[];
}
