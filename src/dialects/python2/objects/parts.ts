import type { DialectPart } from "../../dialect.ts";
import { generators } from "../../python3/generators.ts";
import { objects } from "../../python3/objects.ts";

export const objectsParts: readonly DialectPart[] = [objects, generators];
