import type { DialectPart } from "../../dialect.ts";
import { numbers } from "../../python3/numbers.ts";

export const numbersParts: readonly DialectPart[] = [numbers];
