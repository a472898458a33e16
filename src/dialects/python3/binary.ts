import type { DialectPart } from "../dialect.ts";

export const binary: DialectPart = {};
