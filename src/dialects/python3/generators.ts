import { generatorTables } from "../../types/generator/methods.ts";
import type { DialectPart } from "../dialect.ts";
import { language } from "./language.ts";

export const generators: DialectPart = { ...language, tables: generatorTables };
