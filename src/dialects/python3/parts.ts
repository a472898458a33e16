import { helpTables, helpValues } from "../../builtins/help.ts";
import { generatorTables } from "../../types/generator/methods.ts";
import type { DialectPart } from "../dialect.ts";
import { binary } from "./binary.ts";
import { containers } from "./containers.ts";
import { files } from "./files.ts";
import { library } from "./library.ts";
import { numbers } from "./numbers.ts";
import { objects } from "./objects.ts";
import { start } from "./start.ts";
import { system } from "./system.ts";
import { text } from "./text.ts";
import { tools } from "./tools.ts";

export const python3Parts: readonly DialectPart[] = [
  start,
  objects,
  numbers,
  text,
  binary,
  containers,
  { tables: generatorTables },
  files,
  tools,
  library,
  system,
  { tables: helpTables, values: helpValues },
];
