import { jsonModule } from "../../modules/json/module.ts";
import { sreModule } from "../../modules/sre/module.ts";
import type { DialectPart } from "../dialect.ts";

export const patterns: DialectPart = { modules: [sreModule, jsonModule] };
