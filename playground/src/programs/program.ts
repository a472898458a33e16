import type { Dialect } from "amphis";

export interface Program {
  /** The name under which it runs and is saved. */
  readonly name: string;
  readonly dialect: Dialect;
  readonly source: string;
}

export const DIALECTS: readonly Dialect[] = ["2.7", "3.13"];
export const DEFAULT_NAME = "main.py";

/** The most that a file or a link may hold. */
export const MAX_BYTES = 1_000_000;
export const MAX_BYTES_IN_WORDS = "1 MB";

export function isDialect(value: unknown): value is Dialect {
  return DIALECTS.some((dialect) => dialect === value);
}

/** Something that a person handed in cannot be used. The message is for that person. */
export class Refusal extends Error {}
