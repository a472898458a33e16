import type { DialectPart } from "../dialect.ts";

export const text: DialectPart = {};
