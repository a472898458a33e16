import type { DialectPart } from "../dialect.ts";

export const patterns: DialectPart = {};
