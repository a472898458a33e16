import type { DialectPart } from "../dialect.ts";

export const files: DialectPart = {};
