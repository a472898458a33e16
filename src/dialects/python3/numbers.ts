import type { DialectPart } from "../dialect.ts";

export const numbers: DialectPart = {};
