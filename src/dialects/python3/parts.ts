import type { DialectPart } from "../dialect.ts";
import { binary } from "./binary.ts";
import { containers } from "./containers.ts";
import { data } from "./data.ts";
import { files } from "./files.ts";
import { formats } from "./formats.ts";
import { generators } from "./generators.ts";
import { numbers } from "./numbers.ts";
import { objects } from "./objects.ts";
import { patterns } from "./patterns.ts";
import { prompt } from "./prompt.ts";
import { start } from "./start.ts";
import { system } from "./system.ts";
import { systemLibrary } from "./system-library.ts";
import { text } from "./text.ts";
import { tools } from "./tools.ts";

export const python3Parts: readonly DialectPart[] = [
  start,
  objects,
  numbers,
  text,
  binary,
  containers,
  generators,
  files,
  tools,
  patterns,
  data,
  formats,
  system,
  systemLibrary,
  prompt,
];
