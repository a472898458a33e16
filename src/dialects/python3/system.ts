import type { DialectPart } from "../dialect.ts";

export const system: DialectPart = {};
