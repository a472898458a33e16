import type { DialectPart } from "../../dialect.ts";
import { containers } from "../../python3/containers.ts";
import { tools } from "../../python3/tools.ts";

export const containersParts: readonly DialectPart[] = [containers, tools];
