import { helpTables, helpValues } from "../../builtins/help.ts";
import type { DialectPart } from "../dialect.ts";

export const prompt: DialectPart = { tables: helpTables, values: helpValues };
