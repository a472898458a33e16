import { floatOperatorSlots } from "../../execution/float-slots.ts";
import { generatorTables } from "../../types/generator/methods.ts";
import type { DialectPart } from "../dialect.ts";

export const generators: DialectPart = { tables: [...generatorTables, floatOperatorSlots] };
