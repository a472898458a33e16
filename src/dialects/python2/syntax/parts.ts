import type { DialectPart } from "../../dialect.ts";

export const syntaxParts: readonly DialectPart[] = [];
