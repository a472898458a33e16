import type { DialectPart } from "../dialect.ts";

export const generators: DialectPart = {};
