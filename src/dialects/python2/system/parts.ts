import type { DialectPart } from "../../dialect.ts";
import { files } from "../../python3/files.ts";
import { system } from "../../python3/system.ts";

export const systemParts: readonly DialectPart[] = [files, system];
