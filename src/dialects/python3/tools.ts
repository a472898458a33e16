import type { DialectPart } from "../dialect.ts";

export const tools: DialectPart = {};
