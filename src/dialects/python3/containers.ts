import type { DialectPart } from "../dialect.ts";

export const containers: DialectPart = {};
