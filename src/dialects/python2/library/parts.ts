import type { DialectPart } from "../../dialect.ts";
import { patterns } from "../../python3/patterns.ts";

export const libraryParts: readonly DialectPart[] = [patterns];
