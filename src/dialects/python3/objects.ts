import type { DialectPart } from "../dialect.ts";

export const objects: DialectPart = {};
